#include "core/mesh/mesh.h"

#include <meshoptimizer.h>

#include <algorithm>
#include <bit>

namespace burnish {
namespace {

std::vector<std::uint32_t> vertexHashes(const Mesh& mesh)
{
    std::vector<std::uint32_t> hashes(mesh.positions.size());
    forEachStream(mesh, [&]<class Item>(const std::vector<Item>& stream) {
        using Words = std::array<std::uint32_t, sizeof(Item) / 4>;
        for (std::size_t vertex = 0; vertex < stream.size(); ++vertex) {
            for (const std::uint32_t word : std::bit_cast<Words>(stream[vertex])) {
                constexpr std::uint32_t goldenRatio = 0x9E3779B1;
                hashes[vertex] = (std::rotl(hashes[vertex], 15) ^ word) * goldenRatio;
            }
        }
    });
    return hashes;
}

bool haveSameBytes(const Mesh& mesh, std::size_t vertex, std::size_t other)
{
    bool same = true;
    forEachStream(mesh, [&]<class Item>(const std::vector<Item>& stream) {
        using Bytes = std::array<std::byte, sizeof(Item)>;
        same = same && (stream.empty() || std::bit_cast<Bytes>(stream[vertex]) == std::bit_cast<Bytes>(stream[other]));
    });
    return same;
}

constexpr std::uint32_t noVertex = std::numeric_limits<std::uint32_t>::max();

/// For each vertex, the first that is equal to it. meshoptimizer finds the same, but waits for memory at every look
/// into its table, which takes most of the time of opening a large STL.
std::vector<std::uint32_t> firstEqualVertices(const Mesh& mesh)
{
    const std::vector<std::uint32_t> hashes = vertexHashes(mesh);
    std::vector<std::uint32_t> table(2 * hashes.size(), noVertex);
    const auto slotOf = [&](std::size_t vertex) { return (std::uint64_t{hashes[vertex]} * table.size()) >> 32U; };
    std::vector<std::uint32_t> firsts(hashes.size());
    for (std::uint32_t vertex = 0; vertex < hashes.size(); ++vertex) {
        constexpr std::size_t lookAhead = 16;
        __builtin_prefetch(&table[slotOf(std::min(vertex + lookAhead, hashes.size() - 1))]);
        std::size_t slot = slotOf(vertex);
        while (table[slot] != noVertex &&
               (hashes[table[slot]] != hashes[vertex] || !haveSameBytes(mesh, table[slot], vertex))) {
            slot = slot + 1 == table.size() ? 0 : slot + 1;
        }
        firsts[vertex] = table[slot] = std::min(table[slot], vertex);
    }
    return firsts;
}

} // namespace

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

void weldVertices(Mesh& mesh)
{
    std::vector<std::uint32_t> places = firstEqualVertices(mesh);
    if (const bool hasRepeats = std::ranges::adjacent_find(places, std::greater_equal()) != places.end(); hasRepeats) {
        meshopt_remapIndexBuffer(mesh.indices.data(), mesh.indices.data(), mesh.indices.size(), places.data());
    }
    const std::size_t count =
        meshopt_optimizeVertexFetchRemap(places.data(), mesh.indices.data(), mesh.indices.size(), places.size());
    if (count == places.size() && std::ranges::is_sorted(places)) {
        return;
    }
    meshopt_remapIndexBuffer(mesh.indices.data(), mesh.indices.data(), mesh.indices.size(), places.data());
    forEachStream(mesh, [&]<class Item>(std::vector<Item>& stream) {
        if (!stream.empty()) {
            std::vector<Item> welded(count);
            meshopt_remapVertexBuffer(welded.data(), stream.data(), stream.size(), sizeof(Item), places.data());
            stream = std::move(welded);
        }
    });
}

void groupByMaterial(Mesh& mesh)
{
    FileLayout& layout = mesh.layout;
    if (layout.partNames.size() == 0) {
        layout.partNames = NameList({defaultPartName});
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
