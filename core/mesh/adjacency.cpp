#include "core/mesh/adjacency.h"

#include "core/mesh/equal_vertices.h"

#include <numeric>

namespace burnish {

CornerAdjacency::CornerAdjacency(const Mesh& mesh) : m_corners(mesh.indices.size())
{
    std::vector<std::uint32_t> placeOf = firstEqualPositions(mesh.positions);
    std::uint32_t places = 0;
    for (std::size_t vertex = 0; vertex < placeOf.size(); ++vertex) {
        placeOf[vertex] = placeOf[vertex] == vertex ? places++ : placeOf[placeOf[vertex]];
    }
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
