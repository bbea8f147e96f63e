#include "core/assets/text_codec.h"
#include "core/base/error.h"
#include "core/formats/scans/scan_readers.h"
#include "core/formats/text/statements.h"
#include "core/mesh/normals.h"

#include <QRegularExpression>

namespace burnish {
namespace {

/// Geomview's Object File Format. The letters before "OFF" say what a vertex has after its position.
class OffReader {
public:
    OffReader(const QByteArray& text, Imported& imported, MeshBuilder& builder, const Progress& progress)
        : m_textBytes(static_cast<double>(text.size())), m_lines(viewOf(text)), m_imported(imported),
          m_mesh(imported.model.mesh), m_builder(builder), m_progress(progress)
    {
    }

    bool read()
    {
        static const QRegularExpression keyword("^((?:ST)?C?N?C?)(4?n?)OFF");
        const QByteArray first = bytesOf(nextLine());
        const QRegularExpressionMatch match = keyword.match(QString::fromLatin1(first));
        if (match.capturedLength(2) > 0) {
            return false;
        }
        if (first.contains("BINARY")) {
            throw Error(m_imported.path,
                        tr("The file is binary OFF, which Burnish does not read. Save it as text, or as PLY."));
        }
        m_letters = match.captured(1);
        takeNumbers(viewOf(first).substr(match.capturedLength()));
        if (m_numbers.empty() && match.hasMatch()) {
            takeNumbers(nextLine());
        }
        if (m_numbers.size() < 2) {
            throw Error(m_imported.path,
                        tr("This is not an OFF file: it does not start with the numbers of its vertices and faces."));
        }
        m_vertexCount = countOf(m_numbers[0]);
        const std::size_t faceCount = countOf(m_numbers[1]);
        for (std::size_t line = 0; line < m_vertexCount + faceCount; ++line) {
            takeNumbers(nextLine());
            if (line < m_vertexCount) {
                addVertex();
            } else {
                addFace();
            }
        }
        normalizeColors(m_mesh, false);
        return true;
    }

private:
    [[noreturn]] void refuseAsShort() const
    {
        throw Error(m_imported.path,
                    tr("The file is cut short: it has fewer vertices and faces than its header says."));
    }

    std::size_t countOf(double number) const
    {
        if (const bool couldBeThere = number >= 0 && number <= m_textBytes; !couldBeThere) {
            refuseAsShort();
        }
        return static_cast<std::size_t>(number);
    }

    /// The next that is neither empty nor a comment.
    std::string_view nextLine()
    {
        while (m_lines.next()) {
            if (constexpr std::size_t linesPerStep = 1 << 14; m_lines.line() % linesPerStep == 0) {
                m_progress.advance(scanReadingShare * static_cast<double>(m_lines.end()) / m_textBytes);
            }
            if (const std::string_view line = trimmed(m_lines.statement().substr(0, m_lines.statement().find('#')));
                !line.empty()) {
                return line;
            }
        }
        refuseAsShort();
    }

    void takeNumbers(std::string_view line)
    {
        m_numbers.clear();
        for (Words words(line); const std::optional<double> number = words.number();) {
            m_numbers.push_back(*number);
        }
    }

    /// Not a number where the line is too short.
    glm::dvec3 vectorAt(std::size_t first) const
    {
        return first + 3 <= m_numbers.size() ? glm::dvec3(m_numbers[first], m_numbers[first + 1], m_numbers[first + 2])
                                             : glm::dvec3(NAN);
    }

    void addVertex()
    {
        const bool hasNormal = m_letters.contains('N');
        const bool hasUv = m_letters.contains('T');
        const std::size_t colorAt = hasNormal ? 6 : 3;
        m_mesh.origin = m_mesh.positions.empty() ? originNear(vectorAt(0)) : m_mesh.origin;
        m_mesh.positions.emplace_back(vectorAt(0) - m_mesh.origin);
        m_mesh.normals.push_back(hasNormal ? usableNormal(vectorAt(3)) : glm::vec3(0));
        if (m_letters.contains('C')) {
            const bool isThere = m_numbers.size() >= colorAt + (hasUv ? 5 : 3);
            m_mesh.colors[0].push_back(isThere ? glm::vec4(vectorAt(colorAt), 1) : glm::vec4(0));
        }
        if (hasUv) {
            const glm::vec3 last = vectorAt(std::max<std::size_t>(m_numbers.size(), 3) - 3);
            m_mesh.uvs.emplace_back(last.y, last.z);
        }
    }

    void addFace()
    {
        const double stated = m_numbers.empty() ? -1 : m_numbers.front();
        if (const bool isWhole = stated >= 0 && stated < static_cast<double>(m_numbers.size()); !isWhole) {
            m_corners.assign(3, MeshBuilder::absentVertex);
            m_builder.addFace(m_corners);
            return;
        }
        const auto size = static_cast<std::size_t>(stated);
        m_corners.resize(size);
        for (std::size_t corner = 0; corner < size; ++corner) {
            m_corners[corner] = indexBelow(m_numbers[1 + corner], m_vertexCount);
        }
        if (m_numbers.size() >= size + 4 && separateCorners(m_mesh, m_corners)) {
            m_mesh.colors[0].resize(m_mesh.positions.size(), glm::vec4(0));
            std::ranges::fill(std::span(m_mesh.colors[0]).last(size), glm::vec4(vectorAt(1 + size), 1));
        }
        m_builder.addFace(m_corners);
    }

    double m_textBytes;
    StatementReader m_lines;
    Imported& m_imported;
    Mesh& m_mesh;
    MeshBuilder& m_builder;
    const Progress& m_progress;
    QString m_letters;
    std::size_t m_vertexCount = 0;
    std::vector<double> m_numbers; ///< Of the current line.
    std::vector<std::uint32_t> m_corners;
};

} // namespace

bool readOff(QIODevice& file, Imported& imported, MeshBuilder& builder, const Progress& progress)
{
    const QByteArray text = textOfFile(readWhole(file, progress));
    return OffReader(text, imported, builder, progress).read();
}

} // namespace burnish
