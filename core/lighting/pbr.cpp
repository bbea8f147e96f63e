#include "core/lighting/pbr.h"

#include "core/base/text.h"
#include "core/lighting/equation.h"

#include <glm/common.hpp>

#include <algorithm>
#include <cmath>

namespace burnish {
namespace {

constexpr int convertedDigits = 5;

} // namespace

double shininessOfRoughness(double roughness)
{
    constexpr double sharpest = 10'000;
    return roundToDigits(std::min(2 / std::pow(std::clamp(roughness, 0.01, 1.0), 4) - 2, sharpest), convertedDigits);
}

Color displayColorOf(const Color& linear)
{
    const glm::vec3 encoded = equation::encodeSrgb(glm::clamp(linear, 0.0, 1e9));
    return {roundToDigits(encoded.r, convertedDigits), roundToDigits(encoded.g, convertedDigits),
            roundToDigits(encoded.b, convertedDigits)};
}

} // namespace burnish
