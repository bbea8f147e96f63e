#pragma once

#include "core/scene/material.h"

// Approximations between Phong and metallic-roughness materials.
namespace burnish {

/// What a surface that is no metal reflects head on, in linear light.
inline constexpr double dielectricReflectance = 0.04;

/// The Blinn-Phong exponent with a highlight of the same size, after Walter et al. (2007). A mirror gives 10,000.
double shininessOfRoughness(double roughness);

/// The inverse. An exponent of 0 or less is as rough as can be.
double roughnessOfShininess(double shininess);

/// What decides the look of a metallic-roughness material that is no metal. The colours are linear.
struct PbrFactors {
    Color base{1};
    double alpha = 1;
    double roughness = 1;
};

/// Where vertex colours take the place of the diffuse one, the base is white, since they multiply it.
PbrFactors pbrFactorsOf(const Material& material, bool isVertexColored);

/// The base colour, as display values, of the metal that looks most like the material. Phong makes a metal of a dull
/// diffuse colour under a bright tinted highlight, so it has the hue of both, and the brightness of the brighter.
Color colorAsMetal(const Material& material);

/// The specular colour whose Blinn-Phong lobe returns as much light as a surface of that linear reflectance. A wide
/// lobe is therefore faint. It is added to display values, so it is not encoded, and it stops at full brightness.
Color specularOfReflectance(const Color& reflectance, double shininess);

/// Display values as a linear colour, to the digits that a float holds.
Color linearColorOf(const Color& display);

/// A linear colour as display values, to the digits that a float holds.
Color displayColorOf(const Color& linear);

} // namespace burnish
