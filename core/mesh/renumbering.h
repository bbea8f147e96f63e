#pragma once

#include "core/mesh/triangle_map.h"

#include <span>

namespace burnish {

/// Takes the numbers of a model's triangles to those that they have once its file holds them in another order.
class Renumbering {
public:
    /// Leaves every number as it is.
    Renumbering() = default;
    /// `newNumbers` has each triangle's new number at its old one.
    explicit Renumbering(std::span<const std::uint32_t> newNumbers);

    bool changesNothing() const { return m_shifts.size() == 0; }

    TriangleSet of(const TriangleSet& triangles) const;

    /// Labels that are not for as many triangles stay as they are.
    template <class Label>
    TriangleMap<Label> of(const TriangleMap<Label>& labels) const
    {
        if (labels.size() != m_shifts.size()) {
            return labels;
        }
        std::vector<Label> moved(labels.size());
        for (std::uint32_t triangle = 0; triangle < labels.size(); ++triangle) {
            moved[triangle + m_shifts.at(triangle)] = labels.at(triangle);
        }
        return TriangleMap<Label>(moved);
    }

private:
    TriangleMap<std::int64_t> m_shifts;
};

} // namespace burnish
