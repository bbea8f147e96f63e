#pragma once

#include "core/base/bounds.h"
#include "core/scene/light.h"

#include <glm/mat4x4.hpp>

namespace burnish {

/// How a light sees the model: through one shadow map that just fits it, or from so near that it needs a cube of six.
/// Points are given from the centre of the model's box, so that far-off coordinates cost no precision.
struct ShadowView {
    /// The order is that of `kind` in shaders/shadows.glsl.
    enum Kind { NoShadow, OneMap, Cube };

    Kind kind = NoShadow;
    glm::dmat4 fromCentre{1}; ///< To clip coordinates, or for a cube, to the offset from the light.
    glm::dvec2 cubeDepth{0};  ///< A face's clip depth is x·w + y.
    double width = 0;         ///< Of a map where w is 1, in the world's units.

    /// `bounds` is the model's box in the world. `viewToWorld` places a light that is fixed to the camera.
    ShadowView(const Light& light, const Bounds& bounds, const glm::dmat4& viewToWorld);

    int mapCount() const { return kind == Cube ? 6 : kind; }

    /// Takes a point to the clip coordinates of that map.
    glm::dmat4 toClip(int map) const;

    bool operator==(const ShadowView&) const = default;
};

} // namespace burnish
