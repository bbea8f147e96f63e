#include "core/formats/obj/obj_export.h"

#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/assets/map_images.h"
#include "core/base/text.h"
#include "core/base/unique_names.h"
#include "core/formats/interface/export_geometry.h"
#include "core/formats/mtl/mtl_block_editor.h"
#include "core/formats/mtl/mtl_export.h"
#include "core/formats/mtl/mtl_names.h"
#include "core/formats/text/statements.h"
#include "core/mesh/file_order.h"

#include <QDir>

#include <meshoptimizer.h>

#include <charconv>

namespace burnish {
namespace {

/// The name of the library follows it.
constexpr std::string_view objHeading = "# Exported by Burnish.\nmtllib ";

/// Collects lines, and hands them to the file a megabyte at a time.
class ObjText {
public:
    /// `progress` is told what share of `mostLines` has been written.
    ObjText(QIODevice& file, std::size_t mostLines, const Progress& progress)
        : m_file(file), m_mostLines(mostLines), m_progress(progress)
    {
    }

    ObjText& operator<<(std::string_view text)
    {
        m_pending.append(text);
        return *this;
    }

    template <class Number>
        requires std::is_arithmetic_v<Number>
    ObjText& operator<<(Number number)
    {
        std::array<char, 32> digits{};
        m_pending.append(digits.data(),
                         std::to_chars(digits.data(), digits.data() + digits.size(), number + Number(0)).ptr);
        return *this;
    }

    template <int length, class Number>
    ObjText& operator<<(const glm::vec<length, Number>& vector)
    {
        for (int i = 0; i < length; ++i) {
            *this << " " << vector[i];
        }
        return *this;
    }

    void endLine()
    {
        constexpr std::size_t batchBytes = 1'000'000;
        m_pending += '\n';
        ++m_lines;
        if (m_pending.size() > batchBytes) {
            flush();
            m_progress.advance(static_cast<double>(m_lines) / static_cast<double>(m_mostLines));
        }
    }

    /// Returns whether all has been written.
    bool flush()
    {
        m_isWhole = m_isWhole && m_file.write(m_pending.data(), std::ssize(m_pending)) == std::ssize(m_pending);
        m_pending.clear();
        return m_isWhole;
    }

private:
    QIODevice& m_file;
    std::size_t m_mostLines;
    const Progress& m_progress;
    std::size_t m_lines = 0;
    std::string m_pending;
    bool m_isWhole = true;
};

/// Calls `write` with the first of each set of equal items, and returns each item's number among those, from 0.
/// Other programs take faces for joined only where they share the number of a position.
template <class Item, class Write>
std::vector<unsigned> writeDistinct(const std::vector<Item>& items, Write write)
{
    std::vector<unsigned> numbers(items.size());
    if (!items.empty()) {
        meshopt_generateVertexRemap(numbers.data(), nullptr, items.size(), items.data(), items.size(), sizeof(Item));
    }
    for (std::size_t index = 0, written = 0; index < items.size(); ++index) {
        if (numbers[index] == written) {
            write(items[index]);
            ++written;
        }
    }
    return numbers;
}

/// `materials` are those of the mesh's ranges. A quarter turn is exact, and leaves a float a float.
std::vector<unsigned> writePositions(ObjText& text, const Mesh& mesh, const glm::dmat3& turn,
                                     std::span<const Material> materials)
{
    const auto writePosition = [&](const glm::vec3& position) {
        if (mesh.origin == glm::dvec3(0)) {
            text << "v" << glm::mat3(turn) * position;
        } else {
            text << "v" << turn * (mesh.origin + glm::dvec3(position));
        }
    };
    if (mesh.colors[0].empty()) {
        return writeDistinct(mesh.positions, [&](const glm::vec3& position) {
            writePosition(position);
            text.endLine();
        });
    }
    std::vector<std::array<glm::vec3, 2>> colored(mesh.positions.size());
    for (std::size_t vertex = 0; vertex < colored.size(); ++vertex) {
        const glm::vec4& own = mesh.colors[0][vertex];
        const glm::vec3 fallback = glm::min(materials[mesh.materials[vertex]].diffuse, 1.0);
        colored[vertex] = {mesh.positions[vertex], own.a > 0 ? glm::vec3(own) : fallback};
    }
    return writeDistinct(colored, [&](const std::array<glm::vec3, 2>& vertex) {
        writePosition(vertex[0]);
        (text << vertex[1]).endLine();
    });
}

/// The faces are in the order of the source's file.
void writeMesh(ObjText& text, const Mesh& mesh, const glm::dmat3& turn, std::span<const Material> materials)
{
    const std::vector<unsigned> positions = writePositions(text, mesh, turn, materials);
    const std::vector<unsigned> uvs =
        writeDistinct(mesh.uvs, [&](const glm::vec2& uv) { (text << "vt" << uv).endLine(); });
    const std::vector<unsigned> normals = writeDistinct(
        mesh.normals, [&](const glm::vec3& normal) { (text << "vn" << glm::mat3(turn) * normal).endLine(); });
    const auto writeFaces = [&](IndexRange range) {
        for (std::size_t first = range.first; first < range.first + range.count; first += 3) {
            text << "f";
            for (const std::uint32_t vertex : std::span(mesh.indices).subspan(first, 3)) {
                text << " " << positions[vertex] + 1 << "/";
                if (!uvs.empty()) {
                    text << uvs[vertex] + 1;
                }
                text << "/" << normals[vertex] + 1;
            }
            text.endLine();
        }
    };

    const FileLayout& layout = mesh.layout;
    UniqueNames claimed;
    QStringList groups;
    for (const QString& name : layout.partNames) {
        groups << claimed.claim(spellableName(name));
    }
    const FileOrder order(mesh);
    layout.parts.forEachRun([&](TriangleRun partRun, std::uint32_t part) {
        if (groups != QStringList{defaultPartName}) {
            (text << "g " << groups[part].toStdString()).endLine();
        }
        layout.materials.forEachRunIn(partRun, [&](TriangleRun run, std::uint32_t material) {
            (text << "usemtl " << materials[material].name.toStdString()).endLine();
            std::ranges::for_each(order.rangesOf({run}), writeFaces);
        });
    });
}

/// For each of the mesh's ranges, its material out of `materials`, which are the stage's at `indices`.
std::vector<Material> materialsOfRanges(const EditableStage& stage, std::span<const std::size_t> indices,
                                        std::span<const Material> materials)
{
    std::vector<Material> ofRanges(stage.model->mesh.materialRanges.size());
    for (std::size_t at = 0; at < indices.size(); ++at) {
        if (const std::size_t range = indices[at] - stage.firstAssigned(); range < ofRanges.size()) {
            ofRanges[range] = materials[at];
        }
    }
    return ofRanges;
}

/// Libraries are named at the start of an OBJ.
QByteArray startOf(const QString& objPath)
{
    constexpr qint64 bytes = 65'536;
    QFile file(objPath);
    return QFileInfo(objPath).isFile() && file.open(QIODevice::ReadOnly) ? file.read(bytes) : QByteArray();
}

/// The library of an earlier export to `objPath`, if no other model uses it. Otherwise it is empty.
QString libraryOfEarlierExport(const QString& objPath, const OpenedFile& source)
{
    const QByteArray start = startOf(objPath);
    const QByteArray name = start.mid(std::ssize(objHeading)).split('\n').front();
    const QDir folder(folderOf(objPath));
    QString library = folder.filePath(QString::fromUtf8(name));
    const auto usesIt = [&](const QFileInfo& other) {
        return !isSameFile(other.filePath(), objPath) && startOf(other.filePath()).contains(name);
    };
    const auto isIt = [&](const QString& file) { return isSameFile(file, library); };
    if (!viewOf(start).starts_with(objHeading) || name.contains('/') || !QFileInfo(library).isFile() ||
        std::ranges::any_of(source.sourceFiles(), isIt) ||
        std::ranges::any_of(folder.entryInfoList({"*.obj"}, QDir::Files), usesIt)) {
        return {};
    }
    return library;
}

/// An earlier export to the same name is replaced whole, as long as nobody has touched its library.
QString planLibrary(WritePlan& plan, QString earlier, const QString& wanted, const QByteArray& content)
{
    if (!earlier.isEmpty() && QFileInfo(earlier).size() <= limits::textBytes) {
        if (const QByteArray old = readFile(earlier, limits::textBytes); isUntouchedExport(old)) {
            plan.replaceText(earlier, content, old);
            plan.setInterim(interimLibrary(MtlLibrary::parse(old, earlier), MtlLibrary::parse(content, earlier)));
            return earlier;
        }
    }
    return plan.addUnderFreeName(wanted, content);
}

} // namespace

ExportPlan exportObj(const OpenedFile& source, const QString& path, const ExportOptions& options)
{
    const EditableStage& stage = source.stage;
    const Mesh& mesh = stage.model->mesh;
    const QString wanted = libraryNamedAfter(path);

    ExportPlan exported{{path}};
    exported.up = options.up.value_or(stage.scene.up);
    const glm::dmat3 turn = placeForExport(stage, exported.up, ExportUnit::AsInMesh, path, exported.leftOut).turn;
    // The files beside it must not take the names of missing ones either.
    exported.writes.protect(source.sourceFiles());
    const std::vector<std::size_t> indices = exportedMaterials(stage);
    std::vector<Material> materials = withMtlNames(stage, indices, path, exported.leftOut);
    ImageSet images = stage.images;
    placeImages(materials, images, exported,
                [&](const QString& file) { return imageBeside(exported.writes, wanted, file, *stage.model); });
    Report lossy;
    const QString library = planLibrary(exported.writes, libraryOfEarlierExport(path, source), wanted,
                                        formatMtl(materials, wanted, images, lossy));
    exported.files.insert(1, library);
    for (ReportLine& line : lossy) {
        line.place.file = library;
        exported.leftOut.push_back(line);
    }
    for (const auto& [isLost, text] : {std::pair(!mesh.colors[1].empty(), tr("An OBJ holds no second vertex colour.")),
                                       std::pair(!mesh.secondUvs.empty(), tr("An OBJ holds no second UV set.")),
                                       std::pair(!mesh.alphas.empty(), tr("An OBJ holds no vertex alpha."))}) {
        if (isLost) {
            exported.leftOut.push_back({.kind = ReportLine::LeftOut, .place = {path}, .text = text});
        }
    }

    exported.writes.replace(path, [&mesh, turn, library, ofRanges = materialsOfRanges(stage, indices, materials)](
                                      QIODevice& file, const Progress& progress) {
        ObjText text(file, 2 * mesh.positions.size() + mesh.uvs.size() + mesh.triangleCount(), progress);
        (text << objHeading << fileNameOf(library).toStdString()).endLine();
        writeMesh(text, mesh, turn, ofRanges);
        return text.flush();
    });
    return exported;
}

} // namespace burnish
