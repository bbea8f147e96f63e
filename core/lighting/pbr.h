#pragma once

#include "core/scene/field.h"

// Approximations between Phong and metallic-roughness materials.
namespace burnish {

/// What a surface that is no metal reflects head on, in linear light.
inline constexpr double dielectricReflectance = 0.04;

/// The Blinn-Phong exponent with a highlight of the same size, after Walter et al. (2007). A mirror gives 10,000.
double shininessOfRoughness(double roughness);

/// A linear colour as display values, to the digits that a float holds.
Color displayColorOf(const Color& linear);

} // namespace burnish
