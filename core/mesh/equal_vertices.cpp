#include "core/mesh/equal_vertices.h"

#include <algorithm>
#include <bit>

namespace burnish {
namespace {

template <class Item>
std::uint32_t hashedWith(std::uint32_t hash, const Item& item)
{
    constexpr std::uint32_t goldenRatio = 0x9E3779B1;
    for (const std::uint32_t word : std::bit_cast<std::array<std::uint32_t, sizeof(Item) / 4>>(item)) {
        hash = (std::rotl(hash, 15) ^ word) * goldenRatio;
    }
    return hash;
}

template <class Item>
bool haveSameBytes(const Item& item, const Item& other)
{
    using Bytes = std::array<std::byte, sizeof(Item)>;
    return std::bit_cast<Bytes>(item) == std::bit_cast<Bytes>(other);
}

glm::vec3 withoutNegativeZeros(const glm::vec3& position)
{
    return position + 0.0F;
}

template <class AreEqual>
std::vector<std::uint32_t> firstEqualItems(const std::vector<std::uint32_t>& hashes, AreEqual areEqual)
{
    constexpr std::uint32_t empty = std::numeric_limits<std::uint32_t>::max();
    constexpr std::size_t lookAhead = 16;
    std::vector<std::uint32_t> table(2 * hashes.size(), empty);
    const auto slotOf = [&](std::size_t item) { return (std::uint64_t{hashes[item]} * table.size()) >> 32U; };
    std::vector<std::uint32_t> firsts(hashes.size());
    for (std::uint32_t item = 0; item < hashes.size(); ++item) {
        __builtin_prefetch(&table[slotOf(std::min(item + lookAhead, hashes.size() - 1))]);
        std::size_t slot = slotOf(item);
        while (table[slot] != empty && (hashes[table[slot]] != hashes[item] || !areEqual(table[slot], item))) {
            slot = slot + 1 == table.size() ? 0 : slot + 1;
        }
        firsts[item] = table[slot] = std::min(table[slot], item);
    }
    return firsts;
}

} // namespace

std::vector<std::uint32_t> firstEqualVertices(const Mesh& mesh)
{
    std::vector<std::uint32_t> hashes(mesh.positions.size());
    forEachStream(mesh, [&](const auto& stream) {
        for (std::size_t vertex = 0; vertex < stream.size(); ++vertex) {
            hashes[vertex] = hashedWith(hashes[vertex], stream[vertex]);
        }
    });
    return firstEqualItems(hashes, [&](std::size_t vertex, std::size_t other) {
        bool same = true;
        forEachStream(mesh, [&](const auto& stream) {
            same = same && (stream.empty() || haveSameBytes(stream[vertex], stream[other]));
        });
        return same;
    });
}

std::vector<std::uint32_t> firstEqualPositions(const std::vector<glm::vec3>& positions)
{
    std::vector<std::uint32_t> hashes(positions.size());
    std::ranges::transform(positions, hashes.begin(),
                           [](const glm::vec3& position) { return hashedWith(0, withoutNegativeZeros(position)); });
    return firstEqualItems(hashes, [&](std::size_t vertex, std::size_t other) {
        return haveSameBytes(withoutNegativeZeros(positions[vertex]), withoutNegativeZeros(positions[other]));
    });
}

} // namespace burnish
