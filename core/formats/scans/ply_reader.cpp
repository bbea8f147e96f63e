#include "core/assets/text_codec.h"
#include "core/base/error.h"
#include "core/formats/scans/ply_materials.h"
#include "core/formats/scans/scan_readers.h"
#include "core/mesh/normals.h"

#include <QIODevice>

namespace burnish {
namespace {

/// Where the components of a vector are in a row. It is empty unless the element has them all.
class PlyColumns {
public:
    using Spellings = std::initializer_list<std::string_view>;

    PlyColumns(const PlyElement& element, std::initializer_list<Spellings> components)
    {
        for (const Spellings& spellings : components) {
            if (const std::optional<std::size_t> place = element.find(spellings)) {
                m_places.push_back(*place);
                m_areBytes = element.properties[*place].type.size == 1;
            }
        }
        m_places.resize(m_places.size() == components.size() ? m_places.size() : 0);
    }

    static PlyColumns colorOf(const PlyElement& element)
    {
        return {element, {{"red", "r", "diffuse_red"}, {"green", "g", "diffuse_green"}, {"blue", "b", "diffuse_blue"}}};
    }

    bool exist() const { return !m_places.empty(); }
    bool areBytes() const { return exist() && m_areBytes; }

    /// With zeros for the components that it lacks.
    glm::dvec3 in(const PlyRows& rows) const
    {
        const auto component = [&](std::size_t axis) {
            return axis < m_places.size() ? rows.value(m_places[axis]) : 0;
        };
        return {component(0), component(1), component(2)};
    }

    /// Some writers declare bytes as signed.
    glm::vec4 colorIn(const PlyRows& rows) const
    {
        const glm::vec3 levels = in(rows);
        return {m_areBytes ? levels + 256.0F * glm::vec3(glm::lessThan(levels, glm::vec3(0))) : levels, 1};
    }

private:
    std::vector<std::size_t> m_places;
    bool m_areBytes = false;
};

bool holdsFaces(const PlyElement& element)
{
    return element.name == "face" || element.name == "tristrips";
}

class PlyReader {
public:
    /// The arguments before `imported` are as PlyRows takes them.
    PlyReader(const QByteArray& start, QIODevice* rest, Imported& imported, MeshBuilder& builder,
              const Progress& progress)
        : m_header(PlyHeader::parse(viewOf(start), imported.path)), m_rows(start, rest, m_header, imported.path),
          m_contentBytes(m_rows.bytesLeft()), m_imported(imported), m_mesh(imported.model.mesh), m_builder(builder),
          m_progress(progress)
    {
    }

    void read()
    {
        if (!m_header.isText() && !m_header.isBigEndian() && m_header.format != "binary_little_endian") {
            throw Error(m_imported.path, tr("This is not a PLY file: its header names no known format."));
        }
        if (std::ranges::none_of(m_header.elements,
                                 [](const PlyElement& element) { return holdsFaces(element) && element.count != 0; })) {
            throw Error(m_imported.path, tr("The file is a point cloud, which has no surface to light. Make a mesh of "
                                            "it first, as MeshLab can."));
        }
        // Faces need the vertices and the materials, which may come after them.
        std::vector<std::pair<const PlyElement*, PlyRows>> faces;
        for (const PlyElement& element : m_header.elements) {
            const bool isFaces = holdsFaces(element);
            if (isFaces) {
                faces.emplace_back(&element, m_rows);
            }
            if (element.name == "vertex" && m_mesh.positions.empty()) {
                readVertices(element);
            } else if (element.name == "material") {
                forEachRow(element, [&] { m_materials.define(element, m_rows); });
            } else if (!isFaces || &element != &m_header.elements.back()) {
                forEachRow(element, [] {});
            }
            if (element.name == "edge") {
                Tally{static_cast<std::size_t>(std::clamp(element.count, 0.0, 1e15))}.reportTo(
                    m_imported.report, ReportLine::LeftOut, m_imported.path, tr("Edges, which have no surface: %1."));
            }
        }
        for (const auto& [element, rows] : faces) {
            m_rows = rows;
            readFaces(*element);
        }
        normalizeColors(m_mesh, m_colorsAreBytes);
    }

private:
    template <class Take>
    void forEachRow(const PlyElement& element, Take take)
    {
        constexpr std::size_t rowsPerStep = 1 << 14;
        for (std::size_t left = m_rows.countOf(element); left > 0; --left) {
            if (left % rowsPerStep == 0) {
                const double shareLeft = static_cast<double>(m_rows.bytesLeft()) / static_cast<double>(m_contentBytes);
                m_progress.advance(scanReadingShare * (1 - shareLeft));
            }
            m_rows.next(element);
            take();
        }
    }

    void readVertices(const PlyElement& element)
    {
        const PlyColumns position(element, {{"x"}, {"y"}, {"z"}});
        const PlyColumns normal(element, {{"nx", "normal_x"}, {"ny", "normal_y"}, {"nz", "normal_z"}});
        const PlyColumns uv(element,
                            {{"s", "u", "tx", "texture_u", "texture_s"}, {"t", "v", "ty", "texture_v", "texture_t"}});
        const PlyColumns color = PlyColumns::colorOf(element);
        const std::optional<std::size_t> alpha =
            color.exist() ? element.find({"alpha", "diffuse_alpha"}) : std::nullopt;
        m_vertexCount = m_rows.countOf(element);
        if (!position.exist() && m_vertexCount > 0) {
            throw Error(m_imported.path, tr("The file's vertices have no x, y and z."));
        }
        if (element.find({"material_index", "ambient_red", "specular_red", "specular_power"})) {
            m_imported.note(ReportLine::LeftOut, {}, tr("The materials of single vertices are not shown."));
        }
        m_imported.checkSize(0, m_vertexCount);
        m_mesh.positions.reserve(m_vertexCount);
        m_mesh.normals.reserve(m_vertexCount);
        m_mesh.uvs.reserve(uv.exist() ? m_vertexCount : 0);
        m_mesh.colors[0].reserve(color.exist() ? m_vertexCount : 0);
        m_colorsAreBytes = color.areBytes();
        forEachRow(element, [&] {
            m_mesh.origin = m_mesh.positions.empty() ? originNear(position.in(m_rows)) : m_mesh.origin;
            m_mesh.positions.emplace_back(position.in(m_rows)-m_mesh.origin);
            m_mesh.normals.push_back(normal.exist() ? usableNormal(normal.in(m_rows)) : glm::vec3(0));
            if (uv.exist()) {
                m_mesh.uvs.emplace_back(uv.in(m_rows));
            }
            if (color.exist()) {
                m_mesh.colors[0].push_back(color.colorIn(m_rows));
            }
            if (alpha) {
                m_mesh.alphas.push_back(static_cast<float>(m_rows.value(*alpha)));
            }
        });
    }

    /// What a face has beside its corners.
    struct FaceColumns {
        std::optional<std::size_t> uvs;
        std::optional<std::size_t> material;
        std::optional<std::size_t> texture;
        std::optional<PlyColumns> color;
    };

    FaceColumns prepareFaces(const PlyElement& element)
    {
        FaceColumns columns{element.find({"texcoord"}, true), element.find({"material_index"}),
                            element.find({"texnumber"})};
        if (const PlyColumns color = PlyColumns::colorOf(element); color.exist() && m_mesh.colors[0].empty()) {
            columns.color = color;
            m_colorsAreBytes = color.areBytes();
            m_mesh.colors[0].resize(m_mesh.positions.size(), glm::vec4(0));
        } else if (color.exist()) {
            m_imported.note(ReportLine::LeftOut, {},
                            tr("The colours of its faces are not shown, since its vertices have their own."));
        }
        if (columns.uvs) {
            m_mesh.uvs.resize(m_mesh.positions.size(), glm::vec2(0));
        }
        m_mesh.materials.resize(m_mesh.positions.size(),
                                columns.material || columns.texture ? 0 : m_materials.use(0, 0));
        m_mesh.indices.reserve(3 * std::min(m_rows.countOf(element), m_rows.bytesLeft() / 4));
        return columns;
    }

    void readFaces(const PlyElement& element)
    {
        const std::optional<std::size_t> indices = element.find({"vertex_indices", "vertex_index"}, true);
        if (m_rows.countOf(element) == 0) {
            return;
        }
        if (!indices || m_vertexCount == 0) {
            throw Error(m_imported.path, tr("The file's header names no vertices, or no list of vertex_indices."));
        }
        const bool areStrips = element.name == "tristrips";
        const FaceColumns columns = prepareFaces(element);
        PlyElement rest = element;
        if (!areStrips && m_builder.areAllVerticesUsable()) {
            rest.count -= static_cast<double>(m_rows.takePlainTriangles(element, m_vertexCount, m_mesh.indices));
        }
        forEachRow(rest, [&] {
            const std::span<const double> list = m_rows.list(*indices);
            if (areStrips) {
                addStrips(list, columns);
            } else {
                addFace(list, columns);
            }
        });
    }

    /// A negative index starts the next strip.
    void addStrips(std::span<const double> list, const FaceColumns& columns)
    {
        for (std::size_t at = 0, length = 0; at < list.size(); ++at) {
            length = list[at] < 0 ? 0 : length + 1;
            if (length >= 3) {
                const std::size_t flip = 1 - length % 2;
                addFace(std::array{list[at - 2 + flip], list[at - 1 - flip], list[at]}, columns);
            }
        }
    }

    void addFace(std::span<const double> list, const FaceColumns& columns)
    {
        m_corners.resize(list.size());
        std::ranges::transform(list, m_corners.begin(),
                               [this](double index) { return indexBelow(index, m_vertexCount); });
        const bool hasOwnMaterial = columns.material || columns.texture;
        if ((columns.uvs || columns.color || hasOwnMaterial) && list.size() >= 3 &&
            separateCorners(m_mesh, m_corners)) {
            const std::span<const double> uvs = columns.uvs ? m_rows.list(*columns.uvs) : std::span<const double>();
            for (std::size_t corner = 0; corner < std::min(list.size(), uvs.size() / 2); ++corner) {
                m_mesh.uvs[m_corners[corner]] = {uvs[2 * corner], uvs[2 * corner + 1]};
            }
            if (columns.color) {
                std::ranges::fill(std::span(m_mesh.colors[0]).last(list.size()), columns.color->colorIn(m_rows));
            }
            if (hasOwnMaterial) {
                std::ranges::fill(std::span(m_mesh.materials).last(list.size()),
                                  m_materials.use(columns.material ? m_rows.value(*columns.material) : 0,
                                                  columns.texture ? m_rows.value(*columns.texture) : 0));
            }
        }
        m_builder.addFace(m_corners);
    }

    PlyHeader m_header;
    PlyRows m_rows;
    std::size_t m_contentBytes;
    Imported& m_imported;
    Mesh& m_mesh;
    MeshBuilder& m_builder;
    const Progress& m_progress;
    PlyMaterials m_materials{m_header, m_imported};
    std::size_t m_vertexCount = 0; ///< Of the file, without the copies that faces have been given.
    bool m_colorsAreBytes = false;
    std::vector<std::uint32_t> m_corners;
};

} // namespace

bool readPly(QIODevice& file, Imported& imported, MeshBuilder& builder, const Progress& progress)
{
    // A binary file is read in blocks, which keeps it out of the peak of memory.
    const QByteArray start = file.peek(PlyRows::blockBytes);
    const qsizetype end = start.indexOf("\nend_header");
    constexpr qsizetype longestLastLine = 1000;
    if (start.startsWith("ply") && end > 0 && end + longestLastLine < start.size() &&
        !PlyHeader::parse(viewOf(start), imported.path).isText()) {
        PlyReader(start, &file, imported, builder, progress).read();
    } else {
        PlyReader(textOfFile(readWhole(file, progress)), nullptr, imported, builder, progress).read();
    }
    return true;
}

} // namespace burnish
