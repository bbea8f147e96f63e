#pragma once

#include <algorithm>
#include <cstdint>
#include <numeric>
#include <vector>

namespace burnish {

/// Sets of numbers that can be joined. Each is known by its lowest.
class DisjointSets {
public:
    explicit DisjointSets(std::size_t count) : m_parents(count) { std::iota(m_parents.begin(), m_parents.end(), 0); }

    std::uint32_t firstOf(std::uint32_t item)
    {
        while (m_parents[item] != item) {
            item = m_parents[item] = m_parents[m_parents[item]];
        }
        return item;
    }

    void join(std::uint32_t a, std::uint32_t b)
    {
        const auto [first, second] = std::minmax({firstOf(a), firstOf(b)});
        m_parents[second] = first;
    }

private:
    std::vector<std::uint32_t> m_parents;
};

} // namespace burnish
