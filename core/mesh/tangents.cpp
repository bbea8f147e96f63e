#include "core/mesh/tangents.h"

#include "core/mesh/normals.h"

#include <span>

namespace burnish {

std::vector<glm::vec4> computeTangents(const Mesh& mesh)
{
    enum Hand : std::uint8_t { Right = 1, Left = 2 };
    std::vector<glm::vec4> tangents(mesh.positions.size(), glm::vec4(0));
    std::vector<std::uint8_t> hands(mesh.positions.size(), 0);
    for (std::size_t first = 0; first < mesh.indices.size() && !mesh.uvs.empty(); first += 3) {
        const std::span corners = std::span(mesh.indices).subspan(first, 3);
        const glm::dvec3 edge1(mesh.positions[corners[1]] - mesh.positions[corners[0]]);
        const glm::dvec3 edge2(mesh.positions[corners[2]] - mesh.positions[corners[0]]);
        const glm::dvec2 step1(mesh.uvs[corners[1]] - mesh.uvs[corners[0]]);
        const glm::dvec2 step2(mesh.uvs[corners[2]] - mesh.uvs[corners[0]]);
        const double uvArea = step1.x * step2.y - step2.x * step1.y;
        const glm::vec3 alongU = usableNormal((edge1 * step2.y - edge2 * step1.y) * uvArea);
        if (alongU == glm::vec3(0)) {
            continue;
        }
        for (const std::uint32_t vertex : corners) {
            tangents[vertex] += glm::vec4(alongU, 0);
            hands[vertex] |= uvArea > 0 ? Right : Left;
        }
    }
    for (std::size_t vertex = 0; vertex < tangents.size(); ++vertex) {
        const glm::vec3 sum(tangents[vertex]);
        const glm::vec3& normal = mesh.normals[vertex];
        const bool agreed = hands[vertex] == Right || hands[vertex] == Left;
        tangents[vertex] =
            agreed ? glm::vec4(usableNormal(sum - normal * glm::dot(normal, sum)), hands[vertex] == Right ? 1 : -1)
                   : glm::vec4(0);
    }
    for (std::size_t vertex = 0; vertex < mesh.tangents.size(); ++vertex) {
        tangents[vertex] = mesh.tangents[vertex].w != 0 ? mesh.tangents[vertex] : tangents[vertex];
    }
    return tangents;
}

glm::vec4 transformedTangent(const glm::vec4& tangent, const glm::dmat3& transform)
{
    const glm::vec3 alongU = usableNormal(transform * glm::dvec3(tangent));
    const bool isLeftHanded = (tangent.w < 0) != (glm::determinant(transform) < 0);
    return alongU == glm::vec3(0) ? glm::vec4(0) : glm::vec4(alongU, isLeftHanded ? -1 : 1);
}

} // namespace burnish
