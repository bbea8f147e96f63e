#include "core/lighting/pbr.h"

#include "core/base/text.h"
#include "core/lighting/equation.h"

#include <glm/common.hpp>

#include <algorithm>
#include <cmath>

namespace burnish {
namespace {

constexpr int convertedDigits = 5;

Color toConvertedDigits(const glm::vec3& color)
{
    return {roundToDigits(color.r, convertedDigits), roundToDigits(color.g, convertedDigits),
            roundToDigits(color.b, convertedDigits)};
}

} // namespace

double shininessOfRoughness(double roughness)
{
    constexpr double sharpest = 10'000;
    return roundToDigits(std::min(2 / std::pow(std::clamp(roughness, 0.01, 1.0), 4) - 2, sharpest), convertedDigits);
}

double roughnessOfShininess(double shininess)
{
    return roundToDigits(std::pow(2 / (std::max(shininess, 0.0) + 2), 0.25), convertedDigits);
}

PbrFactors pbrFactorsOf(const Material& material, bool isVertexColored)
{
    return {isVertexColored && !material.vertexColorMultiplies ? Color(1)
                                                               : glm::min(linearColorOf(material.diffuse), 1.0),
            material.opacity, roughnessOfShininess(material.shininess)};
}

Color colorAsMetal(const Material& material)
{
    const Color diffuse = glm::min(material.diffuse, 1.0);
    const Color specular =
        glm::min(material.specular, 1.0) * (material.specularEnabled ? std::min(material.specularIntensity, 1.0) : 0);
    const Color sum = diffuse + specular;
    const Color metal = sum * brightestChannel(glm::max(diffuse, specular)) / std::max(brightestChannel(sum), 1e-9);
    return glm::mix(diffuse, metal, material.metalness);
}

Color specularOfReflectance(const Color& reflectance, double shininess)
{
    // The usual (n + 2)/8 is for a lobe that is multiplied by N·L, which the default conventions' is not.
    const Color peak = reflectance * (shininess + 1) / 8.0;
    return toConvertedDigits(peak / std::max({1.0, peak.r, peak.g, peak.b}));
}

Color linearColorOf(const Color& display)
{
    return toConvertedDigits(equation::decodeSrgb(glm::min(display, 1e7)));
}

Color displayColorOf(const Color& linear)
{
    return toConvertedDigits(equation::encodeSrgb(glm::clamp(linear, 0.0, 1e9)));
}

} // namespace burnish
