#include "core/formats/scans/plain_scan.h"
#include "core/formats/scans/ply_header.h"
#include "core/formats/text/statements.h"
#include "core/mesh/normals.h"

namespace burnish {
namespace {

/// Where the properties of a vertex are in its row.
class VertexLayout {
public:
    /// The components of one vector. It is empty where the file has none.
    using Columns = std::vector<std::pair<std::size_t, PlyType>>;

    explicit VertexLayout(const PlyElement& element)
    {
        static const QHash<QByteArray, QByteArray> usualNames{{"u", "s"},   {"tx", "s"},    {"texture_u", "s"},
                                                              {"v", "t"},   {"ty", "t"},    {"texture_v", "t"},
                                                              {"r", "red"}, {"g", "green"}, {"b", "blue"}};
        for (const PlyProperty& property : element.properties) {
            const QByteArray name = bytesOf(property.name);
            m_isPlain = m_isPlain && !property.lengthType;
            m_columns[usualNames.value(name, name)] = {rowBytes, property.type};
            rowBytes += property.type.size;
        }
        position = columnsOf({"x", "y", "z"});
        normal = columnsOf({"nx", "ny", "nz"});
        uv = columnsOf({"s", "t"});
        color = columnsOf({"red", "green", "blue"});
    }

    bool isPlain() const
    {
        const auto isByte = [](const auto& column) { return column.second.full == UINT8_MAX; };
        return m_isPlain && !position.empty() && std::ranges::all_of(color, isByte) &&
               !(color.empty() && m_columns.contains("alpha"));
    }

    std::size_t rowBytes = 0;
    Columns position;
    Columns normal;
    Columns uv;
    Columns color;

private:
    Columns columnsOf(const QByteArrayList& names)
    {
        Columns columns;
        for (const QByteArray& name : names) {
            if (m_columns.contains(name)) {
                columns.push_back(m_columns[name]);
            }
        }
        m_isPlain = m_isPlain && (columns.empty() || std::ssize(columns) == names.size());
        return columns;
    }

    QHash<QByteArray, Columns::value_type> m_columns;
    bool m_isPlain = true;
};

bool readVertices(QIODevice& file, const PlyHeader& header, Mesh& mesh, Progress& progress)
{
    const VertexLayout layout(header.elements[0]);
    const auto count = static_cast<std::size_t>(header.elements[0].count);
    if (!layout.isPlain() || std::cmp_greater(count * layout.rowBytes, file.size())) {
        return false;
    }
    mesh.positions.reserve(count);
    mesh.normals.reserve(count);
    mesh.uvs.reserve(layout.uv.empty() ? 0 : count);
    mesh.colors[0].reserve(layout.color.empty() ? 0 : count);
    return takeRows(file, count, layout.rowBytes, progress, [&, bigEndian = header.isBigEndian()](const char* row) {
        const auto vectorOf = [&](const VertexLayout::Columns& columns) {
            glm::vec3 vector(0);
            for (int axis = 0; const auto& [offset, type] : columns) {
                vector[axis++] = static_cast<float>(type.read(row + offset, bigEndian));
            }
            return vector;
        };
        mesh.positions.push_back(vectorOf(layout.position));
        mesh.normals.push_back(usableNormal(vectorOf(layout.normal)));
        if (!layout.uv.empty()) {
            mesh.uvs.emplace_back(vectorOf(layout.uv));
        }
        if (!layout.color.empty()) {
            mesh.colors[0].emplace_back(vectorOf(layout.color) / float{UINT8_MAX}, 1);
        }
        return true;
    });
}

bool readTriangles(QIODevice& file, const PlyHeader& header, Mesh& mesh, Progress& progress)
{
    const PlyProperty& list = header.elements[1].properties.front();
    const PlyType lengthType = *list.lengthType;
    const std::size_t rowBytes = lengthType.size + 3 * list.type.size;
    const auto count = static_cast<std::size_t>(header.elements[1].count);
    if (std::cmp_not_equal(count * rowBytes, file.size() - file.pos())) {
        return false;
    }
    mesh.indices.reserve(3 * count);
    const auto vertices = static_cast<double>(mesh.positions.size());
    return takeRows(file, count, rowBytes, progress, [&, bigEndian = header.isBigEndian()](const char* row) {
        for (std::size_t offset = lengthType.size; offset < rowBytes; offset += list.type.size) {
            const double vertex = list.type.read(row + offset, bigEndian);
            if (const bool exists = vertex >= 0 && vertex < vertices; !exists) {
                return false;
            }
            mesh.indices.push_back(static_cast<std::uint32_t>(vertex));
        }
        return lengthType.read(row, bigEndian) == 3;
    });
}

bool hasOnlyVerticesAndFaces(const PlyHeader& header, qint64 fileBytes)
{
    const auto couldBeThere = [&](const PlyElement& element) {
        return element.count >= 0 && element.count <= static_cast<double>(fileBytes);
    };
    if (header.elements.size() != 2 || !std::ranges::all_of(header.elements, couldBeThere)) {
        return false;
    }
    const std::vector<PlyProperty>& ofFaces = header.elements[1].properties;
    return header.elements[0].name == "vertex" && header.elements[1].name == "face" && ofFaces.size() == 1 &&
           ofFaces[0].lengthType && (ofFaces[0].name == "vertex_indices" || ofFaces[0].name == "vertex_index");
}

} // namespace

bool readPlainPly(QIODevice& file, Imported& imported, Progress& progress)
{
    constexpr qint64 longestHeader = 8192;
    const QByteArray start = file.peek(longestHeader);
    if (!start.startsWith("ply\nformat binary_") || !start.contains("\nend_header\n") ||
        start.contains("TextureFile")) {
        return false;
    }
    const PlyHeader header = PlyHeader::parse(viewOf(start), imported.path);
    if (!hasOnlyVerticesAndFaces(header, file.size()) || !file.seek(static_cast<qint64>(header.bytes))) {
        return false;
    }
    Mesh& mesh = imported.model.mesh;
    imported.checkSize(static_cast<std::size_t>(header.elements[1].count),
                       static_cast<std::size_t>(header.elements[0].count));
    return readVertices(file, header, mesh, progress) && readTriangles(file, header, mesh, progress);
}

} // namespace burnish
