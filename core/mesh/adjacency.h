#pragma once

#include "core/mesh/mesh.h"

#include <span>

namespace burnish {

/// The triangle corners that meet at each place, whatever else their vertices differ in.
/// A corner is a position in `Mesh::indices`.
class CornerAdjacency {
public:
    explicit CornerAdjacency(const Mesh& mesh);

    std::size_t placeCount() const { return m_starts.size() - 1; }
    std::span<const std::uint32_t> cornersAt(std::size_t place) const
    {
        return std::span(m_corners).subspan(m_starts[place], m_starts[place + 1] - m_starts[place]);
    }

private:
    std::vector<std::uint32_t> m_starts;
    std::vector<std::uint32_t> m_corners;
};

} // namespace burnish
