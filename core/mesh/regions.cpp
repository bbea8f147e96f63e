#include "core/mesh/regions.h"

#include "core/mesh/adjacency.h"
#include "core/mesh/disjoint_sets.h"
#include "core/mesh/file_order.h"

#include <glm/trigonometric.hpp>

#include <cmath>

namespace burnish {
namespace {

/// Joins triangles, which it takes by their places in the mesh, into regions.
class RegionBuilder {
public:
    explicit RegionBuilder(const Mesh& mesh)
        : m_adjacency(mesh), m_fileNumbers(mesh.triangleCount()), m_parts(mesh.layout.parts.toVector()),
          m_sets(mesh.triangleCount())
    {
        std::uint32_t triangle = 0;
        for (const IndexRange range : FileOrder(mesh).rangesOf({{0, mesh.layout.parts.size()}})) {
            for (std::size_t corner = range.first; corner < range.first + range.count; corner += 3, ++triangle) {
                m_fileNumbers[corner / 3] = triangle;
                if (mesh.layout.isContinuation(triangle)) {
                    m_sets.join(triangle - 1, triangle);
                }
            }
        }
    }

    const CornerAdjacency& adjacency() const { return m_adjacency; }
    std::uint32_t fileNumberOf(std::uint32_t triangle) const { return m_fileNumbers[triangle]; }
    std::uint32_t partOf(std::uint32_t triangle) const { return m_parts[m_fileNumbers[triangle]]; }
    void join(std::uint32_t a, std::uint32_t b) { m_sets.join(m_fileNumbers[a], m_fileNumbers[b]); }

    /// Calls `visit` with each place of the adjacency, and returns the regions that it has joined.
    template <class Visit>
    TriangleLabels build(const Progress& progress, Visit visit)
    {
        constexpr std::size_t placesPerStep = 1 << 16;
        for (std::size_t place = 0; place < m_adjacency.placeCount(); ++place) {
            if (place % placesPerStep == 0) {
                progress.advance(static_cast<double>(place) / static_cast<double>(m_adjacency.placeCount()));
            }
            visit(place);
        }
        std::vector<std::uint32_t> regions(m_parts.size());
        for (std::uint32_t triangle = 0, count = 0; triangle < regions.size(); ++triangle) {
            const std::uint32_t first = m_sets.firstOf(triangle);
            regions[triangle] = first == triangle ? count++ : regions[first];
        }
        return TriangleLabels(regions);
    }

private:
    CornerAdjacency m_adjacency;
    std::vector<std::uint32_t> m_fileNumbers;
    std::vector<std::uint32_t> m_parts; ///< By file number, as the sets are.
    DisjointSets m_sets;
};

/// Whether the triangle is so thin that its normal is a matter of rounding.
bool isSliver(const Mesh& mesh, std::size_t triangle)
{
    const glm::dvec3 tip(mesh.cornerPosition(3 * triangle));
    const glm::dvec3 a = glm::dvec3(mesh.cornerPosition(3 * triangle + 1)) - tip;
    const glm::dvec3 b = glm::dvec3(mesh.cornerPosition(3 * triangle + 2)) - tip;
    return glm::length(glm::cross(a, b)) <= 1e-6 * std::max(glm::dot(a, a), glm::dot(b, b));
}

/// Joins the triangles along each edge where it is no crease.
class SurfaceJoiner {
public:
    SurfaceJoiner(const Mesh& mesh, double creaseDegrees, RegionBuilder& builder)
        : m_mesh(mesh), m_builder(builder), m_places(mesh.indices.size()), m_isAttached(mesh.triangleCount()),
          m_leastCosine(static_cast<float>(std::cos(glm::radians(creaseDegrees))) - roundingAllowance)
    {
        for (std::uint32_t place = 0; place < builder.adjacency().placeCount(); ++place) {
            for (const std::uint32_t corner : builder.adjacency().cornersAt(place)) {
                m_places[corner] = place;
            }
        }
        m_normals.reserve(mesh.triangleCount());
        for (std::size_t triangle = 0; triangle < mesh.triangleCount(); ++triangle) {
            m_normals.push_back(isSliver(mesh, triangle) ? glm::vec3(0) : mesh.faceNormal(triangle));
        }
    }

    /// Takes the edges that lead from `place` to a later one.
    void operator()(std::size_t place)
    {
        m_sides.clear();
        for (const std::uint32_t corner : m_builder.adjacency().cornersAt(place)) {
            const std::uint32_t triangle = corner / 3;
            for (const std::uint32_t step : {1U, 2U}) {
                if (const std::uint32_t other = m_places[3 * triangle + (corner + step) % 3]; other > place) {
                    m_sides.push_back({{other, m_builder.partOf(triangle)}, triangle, step == 1});
                }
            }
        }
        std::ranges::sort(m_sides, {}, [](const Side& side) { return std::pair(side.edge, side.triangle); });
        constexpr std::size_t mostCompared = 8; // More faces on one edge must not take quadratic time.
        for (std::size_t side = 1; side < m_sides.size(); ++side) {
            for (std::size_t back = 1;
                 back <= std::min(side, mostCompared) && m_sides[side - back].edge == m_sides[side].edge; ++back) {
                joinIfSmooth(m_sides[side], m_sides[side - back]);
            }
        }
    }

private:
    static constexpr float roundingAllowance = 1e-6F;

    struct Side {
        std::pair<std::uint32_t, std::uint32_t> edge; ///< The position at the edge's far end, and the part.
        std::uint32_t triangle = 0;
        bool leadsAway = false;
    };

    void joinIfSmooth(const Side& a, const Side& b)
    {
        // Faces that run along their edge the same way are wound against each other.
        const float cosine =
            glm::dot(m_normals[a.triangle], m_normals[b.triangle]) * (a.leadsAway == b.leadsAway ? -1.0F : 1.0F);
        const bool aIsSliver = m_normals[a.triangle] == glm::vec3(0);
        const bool bIsSliver = m_normals[b.triangle] == glm::vec3(0);
        if (aIsSliver == bIsSliver ? !aIsSliver && cosine >= m_leastCosine
                                   : attachesOnce(aIsSliver ? a.triangle : b.triangle)) {
            m_builder.join(a.triangle, b.triangle);
        }
    }

    /// A lone sliver goes with one neighbour. With two, it would lead across a crease.
    bool attachesOnce(std::uint32_t triangle)
    {
        const std::uint32_t number = m_builder.fileNumberOf(triangle);
        if (m_isAttached[triangle] || m_mesh.layout.isContinuation(number) ||
            m_mesh.layout.isContinuation(number + 1)) {
            return false;
        }
        m_isAttached[triangle] = true;
        return true;
    }

    const Mesh& m_mesh;
    RegionBuilder& m_builder;
    std::vector<std::uint32_t> m_places; ///< Of each corner.
    std::vector<glm::vec3> m_normals;
    std::vector<bool> m_isAttached;
    float m_leastCosine;
    std::vector<Side> m_sides;
};

} // namespace

TriangleLabels findPieces(const Mesh& mesh, const Progress& progress)
{
    RegionBuilder builder(mesh);
    std::vector<std::pair<std::uint32_t, std::uint32_t>> byPart;
    return builder.build(progress, [&](std::size_t place) {
        byPart.clear();
        for (const std::uint32_t corner : builder.adjacency().cornersAt(place)) {
            byPart.emplace_back(builder.partOf(corner / 3), corner / 3);
        }
        std::ranges::sort(byPart);
        for (std::size_t at = 1; at < byPart.size(); ++at) {
            if (byPart[at].first == byPart[at - 1].first) {
                builder.join(byPart[at].second, byPart[at - 1].second);
            }
        }
    });
}

TriangleLabels findSurfaces(const Mesh& mesh, double creaseDegrees, const Progress& progress)
{
    RegionBuilder builder(mesh);
    return builder.build(progress, SurfaceJoiner(mesh, creaseDegrees, builder));
}

std::vector<NamedRegion> namedParts(const Mesh& mesh)
{
    std::vector<NamedRegion> parts;
    for (const TriangleSet& triangles : mesh.layout.parts.sets()) {
        parts.push_back({mesh.layout.partNames[std::ssize(parts)], triangles});
    }
    return parts;
}

std::vector<NamedRegion> namedPieces(const Mesh& mesh, const TriangleLabels& pieces)
{
    std::vector<std::vector<TriangleSet>> byPart(mesh.layout.partNames.size());
    for (const TriangleSet& piece : pieces.sets()) {
        byPart[mesh.layout.parts.at(piece.runs().front().first)].push_back(piece);
    }
    std::vector<NamedRegion> named;
    for (qsizetype part = 0; part < std::ssize(byPart); ++part) {
        for (std::size_t piece = 0; piece < byPart[part].size(); ++piece) {
            named.push_back({mesh.layout.partNames[part] + '#' + QString::number(piece + 1), byPart[part][piece]});
        }
    }
    return named;
}

} // namespace burnish
