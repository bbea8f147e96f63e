#include "core/mesh/adjacency.h"

#include <meshoptimizer.h>

#include <numeric>

namespace burnish {

CornerAdjacency::CornerAdjacency(const Mesh& mesh) : m_corners(mesh.indices.size())
{
    std::vector<glm::vec3> positions = mesh.positions;
    for (glm::vec3& position : positions) {
        position += 0.0F; // Adding zero turns −0 into 0, since meshoptimizer compares bytes.
    }
    std::vector<std::uint32_t> placeOf(positions.size());
    const std::size_t places = meshopt_generateVertexRemap(placeOf.data(), mesh.indices.data(), mesh.indices.size(),
                                                           positions.data(), positions.size(), sizeof(glm::vec3));
    positions = std::vector<glm::vec3>();
    m_starts.assign(places + 1, 0);
    for (const std::uint32_t vertex : mesh.indices) {
        ++m_starts[placeOf[vertex]];
    }
    std::partial_sum(m_starts.begin(), m_starts.end(), m_starts.begin());
    for (auto corner = static_cast<std::uint32_t>(mesh.indices.size()); corner-- > 0;) {
        m_corners[--m_starts[placeOf[mesh.indices[corner]]]] = corner;
    }
}

} // namespace burnish
