#include "core/mesh/file_order.h"

#include <span>
#include <unordered_map>
#include <utility>

namespace burnish {
namespace {

/// Gives each vertex the first material that asks for it, and makes a copy for each other.
class VertexSplitter {
public:
    explicit VertexSplitter(Mesh& mesh) : m_mesh(mesh), m_isTaken(mesh.positions.size())
    {
        std::ranges::fill(mesh.materials, 0);
    }

    std::uint32_t vertexFor(std::uint32_t vertex, std::uint32_t material)
    {
        if (!m_isTaken[vertex] || m_mesh.materials[vertex] == material) {
            m_isTaken[vertex] = true;
            m_mesh.materials[vertex] = material;
            return vertex;
        }
        const auto [copy, isNew] = m_copies.try_emplace((std::uint64_t{vertex} << 32U) | material,
                                                        static_cast<std::uint32_t>(m_mesh.positions.size()));
        if (isNew) {
            appendCopyOfVertex(m_mesh, vertex);
            m_mesh.materials.back() = material;
        }
        return copy->second;
    }

private:
    Mesh& m_mesh;
    std::vector<bool> m_isTaken;
    std::unordered_map<std::uint64_t, std::uint32_t> m_copies; ///< By vertex and material.
};

} // namespace

FileOrder::FileOrder(const Mesh& mesh)
{
    std::vector<IndexRange> unread = mesh.materialRanges;
    mesh.layout.materials.forEachRun([&](TriangleRun run, std::uint32_t material) {
        m_shifts.extendTo(run.end, static_cast<std::int64_t>(unread[material].first / 3) - run.first);
        unread[material].first += std::size_t{3} * run.count();
    });
}

std::uint32_t FileOrder::toFile(std::size_t meshTriangle) const
{
    std::uint32_t found = 0;
    m_shifts.forEachRun([&](TriangleRun run, std::int64_t shift) {
        if (const std::int64_t triangle = static_cast<std::int64_t>(meshTriangle) - shift;
            std::cmp_greater_equal(triangle, run.first) && std::cmp_less(triangle, run.end)) {
            found = static_cast<std::uint32_t>(triangle);
        }
    });
    return found;
}

std::vector<IndexRange> FileOrder::rangesOf(const TriangleSet& triangles) const
{
    std::vector<IndexRange> ranges;
    for (const TriangleRun wanted : triangles.runs()) {
        m_shifts.forEachRunIn(wanted, [&](TriangleRun run, std::int64_t shift) {
            ranges.push_back({3 * static_cast<std::size_t>(run.first + shift), std::size_t{3} * run.count()});
        });
    }
    return ranges;
}

Mesh withMaterials(const Mesh& mesh, const TriangleLabels& materials)
{
    const FileOrder order(mesh);
    Mesh result = mesh;
    VertexSplitter splitter(result);
    auto corner = result.indices.begin();
    materials.forEachRun([&](TriangleRun run, std::uint32_t material) {
        for (const IndexRange range : order.rangesOf({run})) {
            for (const std::uint32_t vertex : std::span(mesh.indices).subspan(range.first, range.count)) {
                *corner++ = splitter.vertexFor(vertex, material);
            }
        }
    });
    groupByMaterial(result);
    return result;
}

} // namespace burnish
