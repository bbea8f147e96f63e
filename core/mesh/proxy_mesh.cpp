#include "core/mesh/proxy_mesh.h"

#include "core/mesh/disjoint_sets.h"

#include <cmath>
#include <unordered_map>

// Vertex clustering, after Rossignac and Borrel (1993), but only vertices that edges join within a cell merge.
// meshoptimizer's quick simplifier merges across seams, which smears textures, and its careful one takes seconds.
namespace burnish {
namespace {

using Cell = std::uint32_t;

class Grid {
public:
    static constexpr float finest = 1023;

    Grid(const Mesh& mesh, float cellsAlongDiagonal)
        : m_low(mesh.bounds.low - mesh.origin), m_scale(cellsAlongDiagonal / (2 * mesh.bounds.radius()))
    {
    }

    Cell cellOf(const glm::vec3& position) const
    {
        const glm::uvec3 at(glm::clamp(glm::dvec3(position - m_low) * m_scale, 0.0, double{finest}));
        return (at.x << 20U) | (at.y << 10U) | at.z;
    }

private:
    glm::vec3 m_low;
    double m_scale;
};

bool allDiffer(Cell a, Cell b, Cell c)
{
    return a != b && b != c && c != a;
}

/// The most cells along the diagonal that leave no more than `triangles`, judged by a sample of them.
float finenessFor(const Mesh& mesh, std::size_t triangles)
{
    constexpr std::size_t mostSampled = 100'000;
    const std::size_t stride = (mesh.triangleCount() / mostSampled) | 1U;
    std::vector<std::array<glm::vec3, 3>> sample;
    for (std::size_t first = 0; first < mesh.indices.size(); first += 3 * stride) {
        sample.push_back({mesh.cornerPosition(first), mesh.cornerPosition(first + 1), mesh.cornerPosition(first + 2)});
    }
    float coarse = 8;
    float fine = Grid::finest;
    while (fine > 1.05F * coarse) {
        const float middle = std::sqrt(coarse * fine);
        const Grid grid(mesh, middle);
        const std::size_t kept = std::ranges::count_if(sample, [&](const auto& corners) {
            return allDiffer(grid.cellOf(corners[0]), grid.cellOf(corners[1]), grid.cellOf(corners[2]));
        });
        (kept * stride > triangles ? fine : coarse) = middle;
    }
    return coarse;
}

class Coarsener {
public:
    Coarsener(const Mesh& mesh, const Grid& grid)
        : m_full(mesh), m_cells(mesh.positions.size()), m_clusters(mesh.positions.size())
    {
        std::ranges::transform(mesh.positions, m_cells.begin(), [&](const glm::vec3& at) { return grid.cellOf(at); });
    }

    Mesh coarsen()
    {
        for (const IndexRange& range : m_full.materialRanges) {
            const std::size_t first = m_coarse.indices.size();
            for (std::size_t corner = range.first; corner < range.first + range.count; corner += 3) {
                keepOrCollapse(std::span(m_full.indices).subspan(corner, 3));
            }
            m_coarse.materialRanges.push_back({first, m_coarse.indices.size() - first});
        }
        makeVertices();
        m_coarse.origin = m_full.origin;
        m_coarse.bounds = m_full.bounds;
        return std::move(m_coarse);
    }

private:
    static constexpr std::uint32_t dropped = std::numeric_limits<std::uint32_t>::max();

    void keepOrCollapse(std::span<const std::uint32_t> corners)
    {
        if (allDiffer(m_cells[corners[0]], m_cells[corners[1]], m_cells[corners[2]])) {
            m_coarse.indices.insert(m_coarse.indices.end(), corners.begin(), corners.end());
            return;
        }
        for (const std::size_t other : {1, 2}) {
            if (m_cells[corners[0]] == m_cells[corners[other]]) {
                m_clusters.join(corners[0], corners[other]);
            }
        }
        if (m_cells[corners[1]] == m_cells[corners[2]] && m_cells[corners[0]] != m_cells[corners[1]]) {
            m_clusters.join(corners[1], corners[2]);
        }
    }

    /// One for each cluster that a kept triangle uses, with the means of what its vertices have.
    void makeVertices()
    {
        std::vector<std::uint32_t> vertexOf(m_full.positions.size(), dropped);
        for (std::uint32_t& corner : m_coarse.indices) {
            const std::uint32_t first = m_clusters.firstOf(corner);
            if (vertexOf[first] == dropped) {
                vertexOf[first] = static_cast<std::uint32_t>(m_firsts.size());
                m_firsts.push_back(first);
                m_coarse.materials.push_back(m_full.materials[first]);
            }
            corner = vertexOf[first];
        }
        m_sizes.resize(m_firsts.size());
        for (std::uint32_t vertex = 0; vertex < vertexOf.size(); ++vertex) {
            if (vertexOf[vertex] = vertexOf[m_clusters.firstOf(vertex)]; vertexOf[vertex] != dropped) {
                ++m_sizes[vertexOf[vertex]];
            }
        }
        m_coarse.positions = sharedByCell(meansOf(m_full.positions, vertexOf));
        m_coarse.normals = meansOf(m_full.normals, vertexOf);
        m_coarse.uvs = meansOf(m_full.uvs, vertexOf);
        m_coarse.secondUvs = meansOf(m_full.secondUvs, vertexOf);
        m_coarse.alphas = meansOf(m_full.alphas, vertexOf);
        m_coarse.colors = {meansOf(m_full.colors[0], vertexOf), meansOf(m_full.colors[1], vertexOf)};
        for (std::size_t vertex = 0; vertex < m_firsts.size(); ++vertex) {
            glm::vec3& normal = m_coarse.normals[vertex];
            normal = glm::length(normal) > 1e-3F ? glm::normalize(normal) : m_full.normals[m_firsts[vertex]];
        }
    }

    template <class Item>
    std::vector<Item> meansOf(const std::vector<Item>& stream, std::span<const std::uint32_t> vertexOf) const
    {
        std::vector<Item> means(stream.empty() ? 0 : m_sizes.size(), Item(0));
        for (std::size_t vertex = 0; vertex < stream.size(); ++vertex) {
            if (const std::uint32_t merged = vertexOf[vertex]; merged != dropped) {
                means[merged] += stream[vertex] / m_sizes[merged];
            }
        }
        return means;
    }

    /// All clusters of a cell meet in one place, so that the sides of a seam stay together.
    std::vector<glm::vec3> sharedByCell(std::vector<glm::vec3> positions) const
    {
        std::unordered_map<Cell, glm::dvec4> sums;
        for (std::size_t vertex = 0; vertex < positions.size(); ++vertex) {
            sums[m_cells[m_firsts[vertex]]] += glm::dvec4(positions[vertex], 1) * double{m_sizes[vertex]};
        }
        for (std::size_t vertex = 0; vertex < positions.size(); ++vertex) {
            const glm::dvec4& sum = sums[m_cells[m_firsts[vertex]]];
            positions[vertex] = sum / sum.w;
        }
        return positions;
    }

    const Mesh& m_full;
    Mesh m_coarse;
    std::vector<Cell> m_cells; ///< Of each vertex of the full mesh.
    DisjointSets m_clusters;
    std::vector<std::uint32_t> m_firsts; ///< For each coarse vertex: the first of its cluster,
    std::vector<float> m_sizes;          ///< and how many it has.
};

} // namespace

Mesh proxyMeshFor(const Mesh& mesh, std::size_t triangles, std::size_t mostTriangles)
{
    constexpr float fineEnough = 80;
    float fineness = finenessFor(mesh, triangles);
    if (fineness < fineEnough && mostTriangles > triangles) {
        fineness = std::min(fineEnough, finenessFor(mesh, mostTriangles));
    }
    return Coarsener(mesh, Grid(mesh, fineness)).coarsen();
}

} // namespace burnish
