#include "core/mesh/mesh.h"

#include <meshoptimizer.h>

#include <algorithm>

namespace burnish {

glm::vec3 Mesh::faceNormal(std::size_t triangle) const
{
    // In doubles, so that neither tiny nor huge triangles leave the range.
    const glm::dvec3 first(cornerPosition(3 * triangle));
    const glm::dvec3 area = glm::cross(glm::dvec3(cornerPosition(3 * triangle + 1)) - first,
                                       glm::dvec3(cornerPosition(3 * triangle + 2)) - first);
    const double length = glm::length(area);
    return length > 0 ? glm::vec3(area / length) : glm::vec3(0);
}

void weldVertices(Mesh& mesh)
{
    std::vector<meshopt_Stream> streams;
    forEachStream(mesh, [&](const auto& stream) {
        if (!stream.empty()) {
            streams.push_back({stream.data(), sizeof(stream[0]), sizeof(stream[0])});
        }
    });
    std::vector<std::uint32_t> remap(mesh.positions.size());
    const std::size_t count = meshopt_generateVertexRemapMulti(remap.data(), mesh.indices.data(), mesh.indices.size(),
                                                               remap.size(), streams.data(), streams.size());
    meshopt_remapIndexBuffer(mesh.indices.data(), mesh.indices.data(), mesh.indices.size(), remap.data());
    forEachStream(mesh, [&]<class Item>(std::vector<Item>& stream) {
        if (!stream.empty()) {
            std::vector<Item> welded(count);
            meshopt_remapVertexBuffer(welded.data(), stream.data(), stream.size(), sizeof(Item), remap.data());
            stream = std::move(welded);
        }
    });
}

void groupByMaterial(Mesh& mesh, std::size_t materialCount)
{
    mesh.parts.assign(materialCount, {});
    bool inOrder = true;
    std::uint32_t previous = 0;
    for (std::size_t triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
        const std::uint32_t material = mesh.materialOfTriangle(triangle);
        mesh.parts[material].count += 3;
        inOrder = inOrder && material >= previous;
        previous = material;
    }
    for (std::size_t part = 1; part < materialCount; ++part) {
        mesh.parts[part].first = mesh.parts[part - 1].first + mesh.parts[part - 1].count;
    }
    if (!inOrder) {
        std::vector<std::uint32_t> sorted(mesh.indices.size());
        std::vector<IndexRange> unfilled = mesh.parts;
        for (const std::uint32_t vertex : mesh.indices) {
            sorted[unfilled[mesh.materials[vertex]].first++] = vertex;
        }
        mesh.indices = std::move(sorted);
    }

    glm::vec3 low = mesh.cornerPosition(0);
    glm::vec3 high = low;
    for (const std::uint32_t vertex : mesh.indices) {
        low = glm::min(low, mesh.positions[vertex]);
        high = glm::max(high, mesh.positions[vertex]);
    }
    mesh.bounds = {mesh.origin + glm::dvec3(low), mesh.origin + glm::dvec3(high)};
}

} // namespace burnish
