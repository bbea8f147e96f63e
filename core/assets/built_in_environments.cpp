#include "core/assets/built_in_environments.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/scene/scene.h"

#include <glm/glm.hpp>

namespace burnish {
namespace {

using glm::mix;
using glm::smoothstep;
using glm::vec2;
using glm::vec3;

/// A lamp with a rectangular face that looks at the model.
class SoftBox {
public:
    /// `halfSize` is at a distance of 1.
    SoftBox(const vec3& toward, const vec2& halfSize, const vec3& color) : m_halfSize(halfSize), m_color(color)
    {
        const vec3 axis = glm::normalize(toward);
        const vec3 right = glm::normalize(glm::cross(axis, vec3(0, 1, 0)));
        m_axes = {right, glm::cross(right, axis), axis};
    }

    /// `behind` with the lamp in front of it. Its corners are round, and it is brightest in the middle.
    vec3 over(const vec3& behind, const vec3& direction) const
    {
        const vec3 local = direction * m_axes;
        if (local.z < 0.3F) {
            return behind;
        }
        constexpr float corner = 0.05F;
        const vec2 place = vec2(local) / local.z;
        const float outside = glm::length(glm::max(glm::abs(place) - m_halfSize + corner, 0.0F)) - corner;
        const vec2 across = glm::min(glm::abs(place) / m_halfSize, 1.0F);
        const vec3 glow = m_color * (0.07F * (1 - smoothstep(0.0F, 0.5F, outside)));
        return mix(m_color * (1 - 0.14F * glm::dot(across, across)), behind + glow,
                   smoothstep(-0.012F, 0.012F, outside));
    }

private:
    glm::mat3 m_axes{1};
    vec2 m_halfSize;
    vec3 m_color;
};

float hashOf(const glm::ivec2& cell)
{
    std::uint32_t bits =
        static_cast<std::uint32_t>(cell.x) * 0x9E3779B1U ^ static_cast<std::uint32_t>(cell.y) * 0x85EBCA77U;
    bits = (bits ^ (bits >> 15U)) * 0x2C1B3C6DU;
    return static_cast<float>((bits ^ (bits >> 13U)) >> 8U) / float{1U << 24U};
}

/// Value noise from 0 to 1, in five octaves.
float cloudNoise(vec2 point)
{
    float sum = 0;
    for (int octave = 0; octave < 5; ++octave, point = point * 2.03F + 17.0F) {
        const glm::ivec2 cell = glm::floor(point);
        const vec2 share = smoothstep(0.0F, 1.0F, point - vec2(cell));
        const auto row = [&](int up) {
            return mix(hashOf(cell + glm::ivec2(0, up)), hashOf(cell + glm::ivec2(1, up)), share.x);
        };
        sum += mix(row(0), row(1), share.y) / static_cast<float>(2 << octave);
    }
    return sum;
}

/// The noise on a level sheet above or below the model. It evens out toward the horizon, where it would alias.
float sheetNoise(const vec3& direction, float scale)
{
    const float steepness = std::abs(direction.y);
    return mix(0.48F, cloudNoise(vec2(direction.x, direction.z) * scale / (steepness + 0.18F)),
               smoothstep(0.0F, 0.12F, steepness));
}

/// 1 in the sky and 0 on the land, whose hills reach about `height`.
float aboveHills(const vec3& direction, float height)
{
    if (direction.y < 0 || direction.y > 2 * height) {
        return direction.y < 0 ? 0 : 1;
    }
    const float ridge = 2 * height * (cloudNoise(3.0F * glm::normalize(vec2(direction.x, direction.z))) - 0.2F);
    return smoothstep(-0.004F, 0.004F, direction.y - std::max(ridge, 0.004F));
}

/// 1 toward `centre`, and fading over about `angle` radians.
float glowAround(const vec3& centre, float angle, const vec3& direction)
{
    return std::exp(std::max(-glm::distance(glm::normalize(centre), direction) / angle, -30.0F));
}

float discAround(const vec3& centre, float angle, const vec3& direction)
{
    return 1 - smoothstep(0.8F * angle, 1.2F * angle, glm::distance(glm::normalize(centre), direction));
}

/// A pale floor in a dark room, with four soft boxes. The dark horizon is what makes a mirror read as one.
vec3 studio(const vec3& direction)
{
    static const std::array lamps{SoftBox({-1, 2, 2.25}, {0.5, 0.3}, {1.75, 1.72, 1.66}),
                                  SoftBox({2.7, 0.75, 1.0}, {0.17, 0.5}, {1.15, 1.2, 1.28}),
                                  SoftBox({-2.2, 0.9, -1.6}, {0.2, 0.5}, vec3(1.45F)),
                                  SoftBox({0.9, 2.2, -1.5}, {0.65, 0.2}, vec3(1.2F))};
    const vec3 wall = mix(vec3(0.07, 0.075, 0.09), vec3(0.6, 0.62, 0.66), smoothstep(-0.08F, 0.75F, direction.y));
    const vec3 floor = mix(vec3(0.66, 0.67, 0.69), vec3(0.26, 0.265, 0.28), smoothstep(0.1F, 1.0F, -direction.y));
    vec3 color = mix(floor, wall, smoothstep(-0.13F, -0.07F, direction.y));
    for (const SoftBox& lamp : lamps) {
        color = lamp.over(color, direction);
    }
    return color;
}

/// A dark room with two coloured strips and a white one.
vec3 night(const vec3& direction)
{
    static const std::array lamps{SoftBox({-2.4, 0.8, 1.0}, {0.13, 0.75}, {0.35, 1.3, 1.9}),
                                  SoftBox({2.5, 0.7, -0.3}, {0.13, 0.75}, {1.9, 0.4, 1.0}),
                                  SoftBox({0.6, 2.4, 1.9}, {0.7, 0.09}, {1.6, 1.55, 1.5}),
                                  SoftBox({-0.8, 1.0, -2.5}, {0.6, 0.07}, {0.6, 0.6, 1.4})};
    const vec3 wall = mix(vec3(0.02, 0.02, 0.045), vec3(0.17, 0.16, 0.27), smoothstep(0.0F, 0.9F, direction.y));
    const vec3 floor =
        mix(vec3(0.1, 0.2, 0.3), vec3(0.3, 0.12, 0.24), 0.5F + 0.5F * direction.x) * (1.2F + direction.y);
    vec3 color = mix(floor, wall, smoothstep(-0.13F, -0.07F, direction.y));
    for (const SoftBox& lamp : lamps) {
        color = lamp.over(color, direction);
    }
    return color;
}

vec3 overcast(const vec3& direction)
{
    const float noise = sheetNoise(direction, 1.3F);
    const vec3 haze(0.8, 0.83, 0.86);
    const vec3 sky = mix(haze, mix(vec3(0.6, 0.64, 0.71), vec3(1.2F), smoothstep(0.25F, 0.7F, noise)),
                         smoothstep(0.0F, 0.3F, direction.y)) +
                     0.45F * glowAround({-0.3, 1, 0.5}, 0.5F, direction);
    const vec3 land = mix(vec3(0.27, 0.31, 0.31), vec3(0.47, 0.47, 0.45) * (0.75F + 0.5F * noise),
                          smoothstep(0.0F, 0.22F, -direction.y));
    return mix(land, sky, aboveHills(direction, 0.09F));
}

vec3 clearDay(const vec3& direction)
{
    const vec3 sun(0.5, 0.9, 0.5);
    const float noise = sheetNoise(direction, 1.1F);
    const vec3 blue = mix(vec3(0.82, 0.9, 0.98), vec3(0.22, 0.44, 0.84), std::sqrt(std::max(direction.y, 0.0F)));
    const vec3 sky =
        mix(blue, vec3(1.08F), smoothstep(0.52F, 0.72F, noise)) +
        vec3(1, 0.95, 0.8) * (0.8F * glowAround(sun, 0.16F, direction) + 4 * discAround(sun, 0.035F, direction));
    const vec3 land = mix(vec3(0.27, 0.27, 0.29), vec3(0.7, 0.6, 0.47) * (0.75F + 0.5F * noise),
                          smoothstep(-0.02F, 0.25F, -direction.y));
    return mix(land, sky, aboveHills(direction, 0.08F));
}

vec3 sunset(const vec3& direction)
{
    const vec3 sun(-0.6, 0.22, 0.8);
    const float noise = sheetNoise(direction, 0.9F);
    const float nearSun = glowAround(sun, 1.1F, direction);
    const float height = std::max(direction.y, 0.0F);
    const vec3 horizon = mix(vec3(0.85, 0.5, 0.45), vec3(1.5, 0.8, 0.25), nearSun);
    const vec3 clear = mix(mix(horizon, vec3(0.55, 0.45, 0.62), smoothstep(0.0F, 0.35F, height)), vec3(0.2, 0.29, 0.55),
                           smoothstep(0.2F, 0.85F, height));
    const vec3 sky =
        mix(clear, mix(vec3(0.62, 0.4, 0.5), vec3(1.5, 0.75, 0.45), nearSun), 0.8F * smoothstep(0.5F, 0.72F, noise)) +
        vec3(1, 0.75, 0.4) * (glowAround(sun, 0.18F, direction) + 3 * discAround(sun, 0.04F, direction));
    const vec3 land =
        mix(vec3(0.13, 0.09, 0.13), (vec3(0.34, 0.23, 0.24) + vec3(0.45, 0.22, 0.05) * nearSun) * (0.8F + 0.4F * noise),
            smoothstep(0.0F, 0.25F, -direction.y));
    return mix(land, sky, aboveHills(direction, 0.08F));
}

/// Each gives display values.
const std::map<QString, vec3 (*)(const vec3& direction)> generators{
    {"clear-day", clearDay}, {"night", night}, {"overcast", overcast}, {"studio", studio}, {"sunset", sunset}};

} // namespace

QStringList builtInEnvironmentNames()
{
    QStringList names;
    for (const auto& entry : generators) {
        names << builtinPrefix + entry.first;
    }
    return names;
}

Panorama::Level builtInEnvironment(const QString& name)
{
    const auto generator = generators.find(name.mid(builtinPrefix.size()));
    if (generator == generators.end()) {
        throw Error(
            name,
            tr("There is no such environment. The built-in ones are %1.").arg(builtInEnvironmentNames().join(", ")));
    }
    return Panorama::levelOf({1024, 512}, [&](vec2 uv) { return generator->second(Panorama::directionAt(uv)); });
}

} // namespace burnish
