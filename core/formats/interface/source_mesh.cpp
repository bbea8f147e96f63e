#include "core/formats/interface/source_mesh.h"

#include "core/mesh/normals.h"
#include "core/mesh/tangents.h"

#include <glm/glm.hpp>

namespace burnish {

void SkinPose::add(std::size_t vertex, double weight, const glm::dmat4& meshToWorld)
{
    if (vertex < m_sums.size() && weight > 0) {
        m_sums[vertex] += weight * meshToWorld;
    }
}

void SkinPose::applyTo(SourceMesh& mesh, const glm::dmat4& unweighted) const
{
    std::size_t mirrored = 0;
    for (std::size_t vertex = 0; vertex < m_sums.size(); ++vertex) {
        const double weight = m_sums[vertex][3][3];
        const glm::dmat4 blend = weight > 0 ? m_sums[vertex] / weight : unweighted;
        mesh.positions[vertex] = blend * glm::dvec4(mesh.origin + glm::dvec3(mesh.positions[vertex]), 1);
        if (!mesh.tangents.empty()) {
            mesh.tangents[vertex] = transformedTangent(mesh.tangents[vertex], blend);
        }
        if (!mesh.normals.empty()) {
            mesh.normals[vertex] = usableNormal(glm::dvec3(mesh.normals[vertex]) * glm::inverse(glm::dmat3(blend)));
        }
        mirrored += glm::determinant(glm::dmat3(blend)) < 0 ? 1 : 0;
    }
    mesh.origin = glm::dvec3(0);
    if (2 * mirrored > m_sums.size() && mesh.holeStarts.empty()) {
        std::ranges::reverse(mesh.indices);
        std::ranges::reverse(mesh.faceSizes);
    }
}

} // namespace burnish
