#include "core/formats/obj/obj_mesh.h"

#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/formats/obj/obj_parts.h"
#include "core/mesh/triangulate.h"

#include <cmath>

namespace burnish {
namespace {

constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();
constexpr std::size_t manyPositions = 100'000;

/// Moves one kind of item out of all chunks into a single array.
template <class Item>
std::vector<Item> gathered(std::vector<ObjChunk>& chunks, std::vector<Item> ObjChunk::*member)
{
    std::size_t count = 0;
    for (const ObjChunk& chunk : chunks) {
        count += (chunk.*member).size();
    }
    std::vector<Item> all;
    all.reserve(count);
    for (ObjChunk& chunk : chunks) {
        const std::vector<Item> items = std::exchange(chunk.*member, {});
        all.insert(all.end(), items.begin(), items.end());
    }
    return all;
}

/// Leaves alone the colours that no `v` line gave.
void scaleFromBytes(std::vector<glm::vec4>& colors, std::span<const ObjChunk> chunks)
{
    std::size_t first = 0;
    for (const ObjChunk& chunk : chunks) {
        for (std::size_t i = 0; i < chunk.colors.size(); ++i) {
            colors[first + i] /= glm::vec4(glm::vec3(std::isnan(chunk.colors[i].r) ? 1 : 255), 1);
        }
        first += chunk.positions.size();
    }
}

/// One for each position, or none if no vertex has a colour.
std::vector<glm::vec4> gatheredColors(std::vector<ObjChunk>& chunks, Imported& imported)
{
    const std::vector<glm::vec3> painted = gathered(chunks, &ObjChunk::paintedColors);
    std::vector<glm::vec4> colors;
    if (painted.empty() && std::ranges::all_of(chunks, [](const ObjChunk& chunk) { return chunk.colors.empty(); })) {
        return colors;
    }
    float brightest = 0;
    bool allWhole = true;
    for (const ObjChunk& chunk : chunks) {
        for (std::size_t i = 0; i < chunk.positions.size(); ++i) {
            if (i < chunk.colors.size() && !std::isnan(chunk.colors[i].r)) {
                const glm::vec3& color = chunk.colors[i];
                colors.emplace_back(color, 1);
                brightest = std::max({brightest, color.r, color.g, color.b});
                allWhole = allWhole && color == glm::floor(color);
            } else {
                colors.emplace_back(colors.size() < painted.size() ? painted[colors.size()] : glm::vec3(1), 1);
            }
        }
    }
    if (allWhole && brightest > 1 && brightest <= 255) {
        imported.note(ReportLine::Guessed, {},
                      tr("The vertex colours are whole numbers above 1, so they are taken as 0 to 255."));
        scaleFromBytes(colors, chunks);
    }
    return colors;
}

class ObjMeshBuilder {
public:
    ObjMeshBuilder(std::vector<ObjChunk>& chunks, const TextCodec& codec, Imported& imported)
        : m_imported(imported), m_mesh(imported.model.mesh), m_parts(imported, codec),
          m_colors(gatheredColors(chunks, imported))
    {
        Counts counts;
        std::size_t triangles = 0;
        for (const ObjChunk& chunk : chunks) {
            m_before.push_back(counts);
            counts = {counts.positions + chunk.positions.size(), counts.uvs + chunk.uvs.size(),
                      counts.normals + chunk.normals.size()};
            triangles += chunk.triangleCount;
            m_hasGroups = m_hasGroups || std::ranges::count(chunk.changes, ObjChunk::Change::SmoothingGroup,
                                                            &ObjChunk::Change::kind) > 0;
        }
        m_isLarge = counts.positions > manyPositions;
        runEach({[&] { m_positions = gathered(chunks, &ObjChunk::positions); },
                 [&] { m_normals = gathered(chunks, &ObjChunk::normals); },
                 [&] { m_uvs = gathered(chunks, &ObjChunk::uvs); }});
        m_latestVertex.assign(m_positions.size(), none);
        m_vertices.reserve(m_positions.size() + m_positions.size() / 8);
        m_mesh.indices.reserve(3 * triangles);
    }

    void addFaces(const ObjChunk& chunk, std::size_t chunkIndex, const MaterialLookup& materialOf)
    {
        auto change = chunk.changes.begin();
        std::span<const ObjChunk::Corner> corners = chunk.corners;
        for (std::size_t face = 0; face <= chunk.faces.size(); ++face) {
            for (; change != chunk.changes.end() && change->face == face; ++change) {
                apply(*change, chunk);
            }
            if (face < chunk.faces.size()) {
                const auto [count, line] = chunk.faces[face];
                if (count == 0 || !addFace(corners.first(count), m_before[chunkIndex], line, materialOf)) {
                    m_imported.model.mesh.layout.skippedFaces.push_back(m_faceCount);
                }
                ++m_faceCount;
                corners = corners.subspan(count);
            }
        }
    }

    void finish()
    {
        m_parts.takeTriangles();
        const auto report = [&](const Tally& tally, ReportLine::Kind kind, const QString& text) {
            tally.reportTo(m_imported.report, kind, m_imported.path, text);
        };
        report(m_lostFaces, ReportLine::LeftOut, tr("Faces with a vertex that is absent or not finite: %1."));
        report(m_lostNormals, ReportLine::Repaired,
               tr("Corners whose normal is absent, zero or not finite, and is worked out anew: %1."));
        report(m_lostUvs, ReportLine::Repaired,
               tr("Corners whose texture coordinates are absent, and are taken as 0: %1."));
        report(m_tangled, ReportLine::Guessed, tr("Polygons that cross themselves, and are filled roughly: %1."));
        if (!m_vertices.empty()) {
            runEach({[this] { fillPositions(); }, [this] { fillOtherStreams(); }});
        }
    }

private:
    struct Counts {
        std::size_t positions = 0;
        std::size_t uvs = 0;
        std::size_t normals = 0;
    };

    struct Vertex {
        std::uint32_t position;
        std::uint32_t uv;
        std::uint32_t normal;
        std::uint32_t material;
        std::uint32_t earlier; ///< The one before it at the same position.
    };

    /// Most of the time of filling a large array goes to the system's first touch of it, which the cores can share.
    void runEach(const std::vector<std::function<void()>>& tasks) const
    {
        if (m_isLarge) {
            parallelFor(tasks.size(), [&](std::size_t task) { tasks[task](); });
        } else {
            std::ranges::for_each(tasks, [](const std::function<void()>& task) { task(); });
        }
    }

    void apply(const ObjChunk::Change& change, const ObjChunk& chunk)
    {
        switch (change.kind) {
        case ObjChunk::Change::Material:
            m_materialName = chunk.materialNames[change.value];
            m_material = none;
            break;
        case ObjChunk::Change::Lines:
            break;
        case ObjChunk::Change::SmoothingGroup:
            m_group = change.value;
            break;
        case ObjChunk::Change::Object:
            m_parts.startObject(chunk.partNameAt(change.value));
            break;
        case ObjChunk::Change::Group:
            m_parts.startGroup(chunk.partNameAt(change.value));
            break;
        }
    }

    /// Returns whether it gave any triangles.
    bool addFace(std::span<const ObjChunk::Corner> corners, const Counts& before, std::size_t line,
                 const MaterialLookup& materialOf)
    {
        for (const ObjChunk::Corner& corner : corners) {
            const std::size_t position = corner.position.resolve(before.positions);
            if (position >= m_positions.size() || std::isnan(m_positions[position].x)) {
                m_lostFaces.add(line);
                return false;
            }
        }
        if (m_material == none) {
            m_material = materialOf(m_materialName ? &*m_materialName : nullptr);
        }
        const std::size_t first = m_mesh.indices.size();
        for (const ObjChunk::Corner& corner : corners) {
            m_mesh.indices.push_back(vertexFor(corner, before, line));
        }
        if (corners.size() > 3) {
            splitLastPolygon(first, line);
        }
        if (m_hasGroups) {
            m_imported.smoothingGroups.resize(m_mesh.triangleCount(), m_group);
        }
        return true;
    }

    void splitLastPolygon(std::size_t first, std::size_t line)
    {
        m_polygon.assign(m_mesh.indices.begin() + static_cast<std::ptrdiff_t>(first), m_mesh.indices.end());
        m_mesh.indices.resize(first);
        m_outline.clear();
        for (const std::uint32_t vertex : m_polygon) {
            m_outline.emplace_back(m_positions[m_vertices[vertex].position] -
                                   m_positions[m_vertices[m_polygon[0]].position]);
        }
        if (!triangulate(m_outline, m_mesh.indices)) {
            m_tangled.add(line);
        }
        for (std::uint32_t& corner : std::span(m_mesh.indices).subspan(first)) {
            corner = m_polygon[corner];
        }
        m_mesh.layout.addPolygon(
            {static_cast<std::uint32_t>(first / 3), static_cast<std::uint32_t>(m_mesh.triangleCount())});
    }

    std::uint32_t vertexFor(const ObjChunk::Corner& corner, const Counts& before, std::size_t line)
    {
        const auto position = static_cast<std::uint32_t>(corner.position.resolve(before.positions));
        const std::size_t uv = corner.uv.resolve(before.uvs);
        const std::size_t normal = corner.normal.resolve(before.normals);
        const Vertex wanted{
            position, uv < m_uvs.size() ? static_cast<std::uint32_t>(uv) : none,
            normal < m_normals.size() && m_normals[normal] != glm::vec3(0) ? static_cast<std::uint32_t>(normal) : none,
            m_material, m_latestVertex[position]};
        if (wanted.uv == none && corner.uv.isGiven()) {
            m_lostUvs.add(line);
        }
        if (wanted.normal == none && corner.normal.isGiven()) {
            m_lostNormals.add(line);
        }

        constexpr int mostCompared = 16; // A rare duplicate costs less than a long search at the hub of a fan.
        std::uint32_t index = wanted.earlier;
        for (int tried = 0; index != none && tried < mostCompared; ++tried, index = m_vertices[index].earlier) {
            const Vertex& other = m_vertices[index];
            if (other.uv == wanted.uv && other.normal == wanted.normal && other.material == wanted.material) {
                return index;
            }
        }
        m_latestVertex[position] = static_cast<std::uint32_t>(m_vertices.size());
        m_vertices.push_back(wanted);
        return m_latestVertex[position];
    }

    template <class Item, class ItemOf>
    void fill(std::vector<Item>& stream, ItemOf itemOf) const
    {
        stream.resize(m_vertices.size());
        std::ranges::transform(m_vertices, stream.begin(), itemOf);
    }

    void fillPositions()
    {
        Bounds bounds{m_positions[m_vertices[0].position], m_positions[m_vertices[0].position]};
        for (const Vertex& vertex : m_vertices) {
            bounds.include(m_positions[vertex.position]);
        }
        m_mesh.origin = originFor(bounds);
        fill(m_mesh.positions,
             [&](const Vertex& vertex) { return glm::vec3(m_positions[vertex.position] - m_mesh.origin); });
        fill(m_mesh.materials, &Vertex::material);
    }

    void fillOtherStreams()
    {
        fill(m_mesh.normals,
             [&](const Vertex& vertex) { return vertex.normal == none ? glm::vec3(0) : m_normals[vertex.normal]; });
        if (std::ranges::any_of(m_vertices, [](const Vertex& vertex) { return vertex.uv != none; })) {
            fill(m_mesh.uvs, [&](const Vertex& vertex) { return vertex.uv == none ? glm::vec2(0) : m_uvs[vertex.uv]; });
        }
        if (!m_colors.empty()) {
            fill(m_mesh.colors[0], [&](const Vertex& vertex) { return m_colors[vertex.position]; });
        }
    }

    Imported& m_imported;
    Mesh& m_mesh;
    ObjParts m_parts;
    std::vector<glm::vec4> m_colors;
    std::vector<glm::dvec3> m_positions;
    std::vector<glm::vec2> m_uvs;
    std::vector<glm::vec3> m_normals;
    std::vector<Counts> m_before; ///< How many items come ahead of each chunk.

    std::vector<Vertex> m_vertices;
    std::vector<std::uint32_t> m_latestVertex; ///< At each position.
    std::vector<std::uint32_t> m_polygon;
    std::vector<glm::vec3> m_outline;

    std::optional<ObjChunk::Statement> m_materialName;
    std::uint32_t m_material = none;
    std::uint32_t m_group = 0;
    bool m_hasGroups = false;
    bool m_isLarge = false;
    std::size_t m_faceCount = 0;
    Tally m_lostFaces;
    Tally m_lostNormals;
    Tally m_lostUvs;
    Tally m_tangled;
};

} // namespace

void buildObjMesh(std::vector<ObjChunk> chunks, const MaterialLookup& materialOf, const TextCodec& codec,
                  Imported& imported, const Progress& progress)
{
    ObjMeshBuilder builder(chunks, codec, imported);
    for (std::size_t index = 0; index < chunks.size(); ++index) {
        builder.addFaces(std::exchange(chunks[index], {}), index, materialOf);
        progress.advance(std::lerp(objParsingShare, geometryShare,
                                   static_cast<double>(index + 1) / static_cast<double>(chunks.size())));
    }
    builder.finish();
}

} // namespace burnish
