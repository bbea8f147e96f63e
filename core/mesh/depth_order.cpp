#include "core/mesh/depth_order.h"

#include "core/mesh/adjacency.h"

#include <glm/matrix.hpp>

#include <algorithm>

namespace burnish {

std::vector<bool> findBackedTriangles(const Mesh& mesh)
{
    constexpr float oppositeCosine = -0.99999F;
    constexpr std::size_t mostNeighbours = 256; // Keeps a huge fan from taking quadratic time.
    std::vector<glm::vec3> normals(mesh.triangleCount());
    for (std::size_t triangle = 0; triangle < normals.size(); ++triangle) {
        normals[triangle] = mesh.faceNormal(triangle);
    }

    // The two sides of a polygon may be split differently, so it is enough that each corner meets an opposite face.
    std::vector<bool> backed(mesh.triangleCount(), true);
    const CornerAdjacency adjacency(mesh);
    for (std::size_t place = 0; place < adjacency.placeCount(); ++place) {
        const std::span corners = adjacency.cornersAt(place);
        for (const std::uint32_t corner : corners) {
            const auto isOpposite = [&](std::uint32_t other) {
                return glm::dot(normals[corner / 3], normals[other / 3]) < oppositeCosine;
            };
            if (backed[corner / 3] &&
                std::ranges::none_of(corners.first(std::min(corners.size(), mostNeighbours)), isOpposite)) {
                backed[corner / 3] = false;
            }
        }
    }
    return backed;
}

std::vector<std::uint32_t> backToFront(const Mesh& mesh, std::span<const IndexRange> ranges,
                                       const std::vector<bool>& backed, const glm::dmat4& meshToView, bool perspective)
{
    const glm::dmat4 viewToMesh = glm::inverse(meshToView);
    const glm::vec3 backward(glm::normalize(glm::dvec3(viewToMesh[2])));
    const glm::vec3 eye(viewToMesh[3]);

    std::vector<std::pair<float, std::uint32_t>> byNearness;
    for (const IndexRange& range : ranges) {
        for (std::size_t first = range.first; first < range.first + range.count; first += 3) {
            const auto triangle = static_cast<std::uint32_t>(first / 3);
            const glm::vec3 centre =
                (mesh.cornerPosition(first) + mesh.cornerPosition(first + 1) + mesh.cornerPosition(first + 2)) / 3.0F;
            if (!backed[triangle] || glm::dot(mesh.faceNormal(triangle), perspective ? eye - centre : backward) > 0) {
                byNearness.emplace_back(glm::dot(centre, backward), triangle);
            }
        }
    }
    std::ranges::sort(byNearness);

    std::vector<std::uint32_t> triangles(byNearness.size());
    std::ranges::transform(byNearness, triangles.begin(), [](const auto& entry) { return entry.second; });
    return triangles;
}

} // namespace burnish
