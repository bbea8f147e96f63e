#include "core/mesh/mesh.h"

#include <meshoptimizer.h>

#include <algorithm>

namespace burnish {

void FileLayout::addPolygon(TriangleRun run)
{
    while (run.count() > 1 && continuesPolygon.size() < run.end) {
        continuesPolygon.push_back(continuesPolygon.size() > run.first);
    }
}

glm::vec3 Mesh::faceNormal(std::size_t triangle) const
{
    // In doubles, so that neither tiny nor huge triangles leave the range.
    const glm::dvec3 first(cornerPosition(3 * triangle));
    const glm::dvec3 area = glm::cross(glm::dvec3(cornerPosition(3 * triangle + 1)) - first,
                                       glm::dvec3(cornerPosition(3 * triangle + 2)) - first);
    const double length = glm::length(area);
    return length > 0 ? glm::vec3(area / length) : glm::vec3(0);
}

std::uint32_t appendCopyOfVertex(Mesh& mesh, std::uint32_t vertex)
{
    forEachStream(mesh, [&](auto& stream) {
        if (!stream.empty()) {
            stream.push_back(stream[vertex]);
        }
    });
    return static_cast<std::uint32_t>(mesh.positions.size() - 1);
}

namespace {

/// `places` has each vertex's new number, and `count` of them are left.
void renumberVertices(Mesh& mesh, const std::vector<std::uint32_t>& places, std::size_t count)
{
    meshopt_remapIndexBuffer(mesh.indices.data(), mesh.indices.data(), mesh.indices.size(), places.data());
    forEachStream(mesh, [&]<class Item>(std::vector<Item>& stream) {
        if (!stream.empty()) {
            std::vector<Item> renumbered(count);
            meshopt_remapVertexBuffer(renumbered.data(), stream.data(), stream.size(), sizeof(Item), places.data());
            stream = std::move(renumbered);
        }
    });
}

} // namespace

void dropUnusedVertices(Mesh& mesh)
{
    std::vector<std::uint32_t> places(mesh.positions.size());
    const std::size_t count =
        meshopt_optimizeVertexFetchRemap(places.data(), mesh.indices.data(), mesh.indices.size(), places.size());
    if (count < places.size()) {
        renumberVertices(mesh, places, count);
    }
}

void weldVertices(Mesh& mesh)
{
    if (mesh.indices.empty()) {
        return;
    }
    std::vector<meshopt_Stream> streams;
    forEachStream(mesh, [&]<class Item>(const std::vector<Item>& stream) {
        if (!stream.empty()) {
            streams.push_back({stream.data(), sizeof(Item), sizeof(Item)});
        }
    });
    std::vector<std::uint32_t> places(mesh.positions.size());
    const std::size_t count = meshopt_generateVertexRemapMulti(places.data(), mesh.indices.data(), mesh.indices.size(),
                                                               places.size(), streams.data(), streams.size());
    renumberVertices(mesh, places, count);
}

void groupByMaterial(Mesh& mesh)
{
    FileLayout& layout = mesh.layout;
    if (layout.partNames.isEmpty()) {
        layout.partNames = {defaultPartName};
        layout.parts.extendTo(mesh.triangleCount(), 0);
    }
    layout.materials = {};
    std::vector<IndexRange>& ranges = mesh.materialRanges;
    ranges.clear();
    bool inOrder = true;
    for (std::size_t first = 0, end = 0; first < mesh.triangleCount(); first = end) {
        const std::uint32_t material = mesh.materialOfTriangle(first);
        while (end < mesh.triangleCount() && mesh.materialOfTriangle(end) == material) {
            ++end;
        }
        layout.materials.extendTo(end, material);
        inOrder = inOrder && material >= ranges.size();
        ranges.resize(std::max<std::size_t>(ranges.size(), material + 1));
        ranges[material].count += 3 * (end - first);
    }
    for (std::size_t material = 1; material < ranges.size(); ++material) {
        ranges[material].first = ranges[material - 1].first + ranges[material - 1].count;
    }
    if (!inOrder) {
        std::vector<std::uint32_t> sorted(mesh.indices.size());
        std::vector<IndexRange> unfilled = ranges;
        for (const std::uint32_t vertex : mesh.indices) {
            sorted[unfilled[mesh.materials[vertex]].first++] = vertex;
        }
        mesh.indices = std::move(sorted);
    }

    glm::vec3 low = mesh.cornerPosition(0);
    glm::vec3 high = low;
    std::vector<char> isUsed(mesh.positions.size());
    for (const std::uint32_t vertex : mesh.indices) {
        isUsed[vertex] = 1;
    }
    for (std::size_t vertex = 0; vertex < isUsed.size(); ++vertex) {
        if (isUsed[vertex] != 0) {
            low = glm::min(low, mesh.positions[vertex]);
            high = glm::max(high, mesh.positions[vertex]);
        }
    }
    mesh.bounds = {mesh.origin + glm::dvec3(low), mesh.origin + glm::dvec3(high)};
}

} // namespace burnish
