#pragma once

#include <glm/common.hpp>
#include <glm/geometric.hpp>
#include <glm/vec3.hpp>

#include <array>

namespace burnish {

/// A box along the axes.
struct Bounds {
    glm::dvec3 low{0};
    glm::dvec3 high{0};

    glm::dvec3 size() const { return high - low; }
    glm::dvec3 centre() const { return (low + high) / 2.0; }

    /// Half the diagonal, or 1 for a single point, so that it is always safe to divide by.
    double radius() const { return low == high ? 1.0 : glm::length(size()) / 2; }

    void include(const glm::dvec3& point)
    {
        low = glm::min(low, point);
        high = glm::max(high, point);
    }

    std::array<glm::dvec3, 8> corners() const
    {
        std::array<glm::dvec3, 8> result{};
        for (unsigned i = 0; i < result.size(); ++i) {
            result[i] = glm::mix(low, high, glm::bvec3(i & 1U, i & 2U, i & 4U));
        }
        return result;
    }

    bool operator==(const Bounds&) const = default;
};

} // namespace burnish
