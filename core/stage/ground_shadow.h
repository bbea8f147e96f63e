#pragma once

#include "core/stage/shadow_casters.h"

namespace burnish {

/// The soft shadow that an even sky would leave on a level ground under the model. It depends on no light.
struct GroundShadow {
    static constexpr int side = 256;

    /// How far the square reaches from the model's foot, in radii of the model. At its edge the shadow has faded away.
    static constexpr double reach = 1.75;

    /// From 0 to 1, in rows that follow each other along +z and run along +x.
    std::vector<float> darkness;

    /// The model must still exist.
    explicit GroundShadow(const ShadowCasters& casters);
};

} // namespace burnish
