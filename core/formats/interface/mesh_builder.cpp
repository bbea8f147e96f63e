#include "core/formats/interface/mesh_builder.h"

#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/mesh/normals.h"
#include "core/mesh/tangents.h"
#include "core/mesh/triangulate.h"

#include <glm/glm.hpp>

namespace burnish {
namespace {

/// False for a NaN too.
template <class Vector>
bool isWithinLimits(const Vector& vector)
{
    bool isWithin = true;
    for (int axis = 0; axis < Vector::length(); ++axis) {
        isWithin &= std::abs(vector[axis]) <= limits::coordinate;
    }
    return isWithin;
}

/// The box around those of `positions` that are usable once they are placed.
template <class Place>
void includeAll(std::optional<Bounds>& bounds, const std::vector<glm::vec3>& positions, Place place)
{
    glm::dvec3 low(bounds ? bounds->low : glm::dvec3(HUGE_VAL));
    glm::dvec3 high(bounds ? bounds->high : glm::dvec3(-HUGE_VAL));
    for (const glm::vec3& position : positions) {
        if (const glm::dvec3 placed = place(position); isWithinLimits(placed)) {
            low = glm::min(low, placed);
            high = glm::max(high, placed);
        }
    }
    bounds = low.x <= high.x ? std::optional(Bounds{low, high}) : std::nullopt;
}

/// Appends the stream of a mesh whose vertices start at `first`. The vertices before it that lack one get `filler`.
template <class Item>
void appendStream(std::vector<Item>& stream, std::size_t first, const std::vector<Item>& more, const Item& filler)
{
    if (!more.empty()) {
        stream.resize(first, filler);
        stream.insert(stream.end(), more.begin(), more.end());
    }
}

template <class Vector>
void completeStream(std::vector<Vector>& stream, std::size_t vertexCount)
{
    stream.resize(stream.empty() ? 0 : vertexCount, Vector(0));
    std::ranges::replace_if(stream, std::not_fn(isWithinLimits<Vector>), Vector(0));
}

/// Whether welding would gain too little for its time: the file's faces share their vertices already, and need no
/// normals worked out across them.
bool isWellIndexed(const Mesh& mesh)
{
    const bool sharesVertices = 3 * mesh.positions.size() < 2 * mesh.indices.size(); // More than within each quad.
    return sharesVertices && std::ranges::count(mesh.normals, glm::vec3(0)) == 0;
}

void centreIfFarOff(Mesh& mesh)
{
    glm::vec3 low = mesh.positions.front();
    glm::vec3 high = low;
    for (const glm::vec3& position : mesh.positions) {
        low = glm::min(low, position);
        high = glm::max(high, position);
    }
    mesh.origin = originFor({low, high});
    if (mesh.origin != glm::dvec3(0)) {
        for (glm::vec3& position : mesh.positions) {
            position = glm::dvec3(position) - mesh.origin;
        }
    }
}

} // namespace

void reportSurplusSets(const Tally& meshes, Imported& imported)
{
    meshes.reportTo(imported.report, ReportLine::LeftOut, imported.path,
                    tr("Meshes with more than two UV sets or vertex colours, of which two are kept: %1."));
}

void reportUnposedMeshes(const Tally& meshes, Imported& imported)
{
    meshes.reportTo(imported.report, ReportLine::LeftOut, imported.path,
                    tr("Meshes whose bones cannot be found, and which are shown without their pose: %1."));
}

void reportUnmorphedMeshes(const Tally& meshes, Imported& imported)
{
    meshes.reportTo(imported.report, ReportLine::LeftOut, imported.path,
                    tr("Meshes that are shown in their base shape, without their morph weights: %1."));
}

void reportUnusedObjects(const Tally& objects, Imported& imported)
{
    objects.reportTo(imported.report, ReportLine::Loaded, imported.path,
                     tr("Animations, cameras and lights, which are not used: %1."));
}

bool MeshBuilder::areUsable(std::span<const std::uint32_t> corners)
{
    for (; m_checkedVertices < m_mesh.positions.size(); ++m_checkedVertices) {
        m_hasUnusableVertex = m_hasUnusableVertex || !isWithinLimits(m_mesh.positions[m_checkedVertices]);
    }
    return std::ranges::all_of(corners, [&](std::uint32_t vertex) {
        return vertex < m_checkedVertices && (!m_hasUnusableVertex || isWithinLimits(m_mesh.positions[vertex]));
    });
}

void MeshBuilder::addFace(std::span<const std::uint32_t> corners, std::span<const std::uint32_t> holeStarts)
{
    const auto addTriangle = [this](std::uint32_t first, std::uint32_t second, std::uint32_t third) {
        m_mesh.indices.push_back(first);
        m_mesh.indices.push_back(m_isMirrored ? third : second);
        m_mesh.indices.push_back(m_isMirrored ? second : third);
    };
    if (corners.size() < 3) {
        m_pointsAndLines.add();
    } else if (!areUsable(corners)) {
        m_lostFaces.add();
    } else if (corners.size() == 3) {
        addTriangle(corners[0], corners[1], corners[2]);
    } else {
        m_outline.resize(corners.size());
        std::ranges::transform(corners, m_outline.begin(),
                               [this](std::uint32_t vertex) { return m_mesh.positions[vertex]; });
        m_split.clear();
        if (!triangulateWithHoles(m_outline, holeStarts, m_split)) {
            m_tangled.add();
        }
        m_imported.checkSize(m_mesh.triangleCount() + m_split.size() / 3, m_mesh.positions.size());
        const auto firstTriangle = static_cast<std::uint32_t>(m_mesh.triangleCount());
        m_mesh.layout.addPolygon({firstTriangle, firstTriangle + static_cast<std::uint32_t>(m_split.size() / 3)});
        for (std::size_t first = 0; first < m_split.size(); first += 3) {
            addTriangle(corners[m_split[first]], corners[m_split[first + 1]], corners[m_split[first + 2]]);
        }
    }
}

void MeshBuilder::addInstances(std::span<const MeshInstance> instances, const Progress& progress)
{
    std::size_t corners = 0;
    std::size_t vertices = 0;
    for (const MeshInstance& instance : instances) {
        corners += instance.mesh->indices.size();
        vertices += instance.mesh->positions.size();
    }
    m_imported.checkSize(corners / 3, vertices);
    const std::size_t items = vertices + corners / 3; // A small file can place a mesh any number of times.
    progress.expectBytes(static_cast<qint64>(items));

    std::optional<Bounds> bounds;
    for (const MeshInstance& instance : instances) {
        includeAll(bounds, instance.mesh->positions,
                   [&](const glm::vec3& position) { return instance.place(position); });
    }
    m_mesh.origin = originFor(bounds.value_or(Bounds()));
    m_mesh.positions.reserve(vertices);
    m_mesh.normals.reserve(vertices);
    m_mesh.materials.reserve(vertices);
    m_mesh.indices.reserve(corners);

    std::optional<std::uint32_t> part;
    for (const MeshInstance& instance : instances) {
        part = instance.startsPart ? std::nullopt : part;
        addInstance(instance);
        if (instance.primitive) {
            m_mesh.layout.primitives.extendTo(m_mesh.triangleCount(), *instance.primitive);
        }
        if (m_mesh.triangleCount() > m_mesh.layout.parts.size()) {
            part = part ? *part
                        : m_imported.partNames.add(instance.partName.isEmpty() ? defaultPartName : instance.partName);
            m_mesh.layout.parts.extendTo(m_mesh.triangleCount(), *part);
        }
    }
}

void MeshBuilder::addInstance(const MeshInstance& instance)
{
    const SourceMesh& source = *instance.mesh;
    const auto firstVertex = static_cast<std::uint32_t>(m_mesh.positions.size());
    addVertices(instance);
    m_isMirrored = glm::determinant(glm::dmat3(instance.transform)) < 0;
    if (source.faceSizes.empty() && !m_isMirrored && source.indices.size() % 3 == 0 && !source.indices.empty() &&
        areAllVerticesUsable() && std::ranges::max(source.indices) < source.positions.size()) {
        const auto first = m_mesh.indices.insert(m_mesh.indices.end(), source.indices.begin(), source.indices.end());
        std::for_each(first, m_mesh.indices.end(), [firstVertex](std::uint32_t& vertex) { vertex += firstVertex; });
        return;
    }
    std::vector<std::uint32_t> corners;
    std::span<const std::uint32_t> left = source.indices;
    for (std::size_t face = 0; source.faceSizes.empty() ? !left.empty() : face < source.faceSizes.size(); ++face) {
        corners.resize(std::min<std::size_t>(source.faceSizes.empty() ? 3 : source.faceSizes[face], left.size()));
        std::ranges::transform(left.first(corners.size()), corners.begin(), [&](std::uint32_t vertex) {
            return vertex < source.positions.size() ? firstVertex + vertex : absentVertex;
        });
        left = left.subspan(corners.size());
        const auto holes = source.holeStarts.find(face);
        addFace(corners, holes == source.holeStarts.end() ? std::span<const std::uint32_t>() : holes->second);
    }
}

void MeshBuilder::addVertices(const MeshInstance& instance)
{
    const SourceMesh& source = *instance.mesh;
    const std::size_t first = m_mesh.positions.size();
    const glm::dmat3 inverse = glm::inverse(glm::dmat3(instance.transform));
    for (std::size_t vertex = 0; vertex < source.positions.size(); ++vertex) {
        const glm::dvec3 placed = instance.place(source.positions[vertex]);
        m_mesh.positions.emplace_back(isWithinLimits(placed) ? placed - m_mesh.origin : glm::dvec3(NAN));
        m_mesh.normals.push_back(source.normals.empty() ? glm::vec3(0)
                                                        : usableNormal(glm::dvec3(source.normals[vertex]) * inverse));
    }
    m_mesh.tangents.resize(source.tangents.empty() ? m_mesh.tangents.size() : first, glm::vec4(0));
    for (const glm::vec4& tangent : source.tangents) {
        m_mesh.tangents.push_back(transformedTangent(tangent, instance.transform));
    }
    appendStream(m_mesh.materials, first, source.materials, 0U);
    appendStream(m_mesh.uvs, first, source.uvs, glm::vec2(0));
    appendStream(m_mesh.alphas, first, source.alphas, 1.0F);
    for (std::size_t set = 0; set < m_mesh.colors.size(); ++set) {
        appendStream(m_mesh.colors[set], first, source.colors[set], glm::vec4(0));
    }
    if (m_mesh.secondUvs.empty() && !source.secondUvs.empty()) {
        m_mesh.secondUvs = m_mesh.uvs;
    }
    if (!m_mesh.secondUvs.empty() || !source.secondUvs.empty()) {
        appendStream(m_mesh.secondUvs, first, source.secondUvs.empty() ? source.uvs : source.secondUvs, glm::vec2(0));
    }
}

void MeshBuilder::finish(const Progress& progress)
{
    progress.advance(0.7);
    const std::size_t count = m_mesh.positions.size();
    m_imported.checkSize(m_mesh.triangleCount(), count);
    m_mesh.normals.resize(count, glm::vec3(0));
    if (m_mesh.materials.size() < count) {
        m_mesh.materials.resize(count, m_imported.defaultMaterial());
    }
    completeStream(m_mesh.uvs, count);
    completeStream(m_mesh.tangents, count);
    completeStream(m_mesh.secondUvs, count);
    completeStream(m_mesh.colors[0], count);
    completeStream(m_mesh.colors[1], count);
    for (float& alpha : m_mesh.alphas) {
        alpha = alpha < 1 ? std::max(alpha, 0.0F) : 1;
    }
    const bool isOpaque = std::ranges::all_of(m_mesh.alphas, [](float alpha) { return alpha == 1; });
    m_mesh.alphas.resize(isOpaque ? 0 : count, 1);
    if (!m_mesh.indices.empty()) {
        isWellIndexed(m_mesh) ? dropUnusedVertices(m_mesh) : weldVertices(m_mesh);
        if (m_mesh.origin == glm::dvec3(0)) {
            centreIfFarOff(m_mesh);
        }
    }
    Report& report = m_imported.report;
    m_pointsAndLines.reportTo(report, ReportLine::LeftOut, m_imported.path,
                              tr("Points and lines, which have no surface: %1."));
    m_lostFaces.reportTo(report, ReportLine::LeftOut, m_imported.path,
                         tr("Faces with a vertex that is absent or not finite: %1."));
    m_tangled.reportTo(report, ReportLine::Guessed, m_imported.path,
                       tr("Polygons that cross themselves, and are filled roughly: %1."));
    m_imported.finishMesh(progress);
    progress.advance(geometryShare);
}

} // namespace burnish
