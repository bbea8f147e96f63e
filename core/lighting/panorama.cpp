#include "core/lighting/panorama.h"

#include "core/base/parallel.h"
#include "core/lighting/equation.h"

#include <glm/glm.hpp>

#include <algorithm>
#include <numbers>

namespace burnish {
namespace {

using glm::vec3;
using Level = Panorama::Level;

constexpr float pi = std::numbers::pi_v<float>;

/// The sides of the picture meet, and its top and bottom rows go on for ever.
const vec3& texelOf(const Level& level, int x, int y)
{
    const auto row = static_cast<std::size_t>(std::clamp(y, 0, level.size.y - 1));
    return level.texels[row * level.size.x + (x % level.size.x + level.size.x) % level.size.x];
}

vec3 bilinear(const Level& level, glm::vec2 uv, bool decodes)
{
    const glm::vec2 place = uv * glm::vec2(level.size) - 0.5F;
    const glm::ivec2 low = glm::floor(place);
    const glm::vec2 share = place - glm::vec2(low);
    const auto at = [&](int right, int up) {
        const vec3& texel = texelOf(level, low.x + right, low.y + up);
        return decodes ? equation::decodeSrgb(texel) : texel;
    };
    return glm::mix(glm::mix(at(0, 0), at(1, 0), share.x), glm::mix(at(0, 1), at(1, 1), share.x), share.y);
}

/// Each texel is the mean of those of `source` that it covers, so that a small bright sun keeps its light.
Level resized(const Level& source, glm::ivec2 size, bool decodes)
{
    const glm::ivec2 steps = (source.size + size - 1) / size;
    const bool shrinks = source.size.x >= size.x && source.size.y >= size.y;
    return Panorama::levelOf(size, [&](glm::vec2 centre) {
        vec3 sum(0);
        for (int y = 0; y < steps.y; ++y) {
            for (int x = 0; x < steps.x; ++x) {
                const glm::vec2 uv = centre + ((glm::vec2(x, y) + 0.5F) / glm::vec2(steps) - 0.5F) / glm::vec2(size);
                const glm::ivec2 nearest = uv * glm::vec2(source.size);
                const vec3 texel = shrinks ? texelOf(source, nearest.x, nearest.y) : bilinear(source, uv, false);
                sum += decodes ? equation::decodeSrgb(texel) : texel;
            }
        }
        return sum / static_cast<float>(steps.x * steps.y);
    });
}

/// The light of `linear` under a bell curve on the sphere with a deviation of `angle`, in display values.
Level convolved(const Level& linear, float angle)
{
    struct Tap {
        int right;
        int row;
        float weight;
    };
    const glm::ivec2 size = linear.size;
    const auto directionOf = [&](int x, int y) {
        return Panorama::directionAt((glm::vec2(x, y) + 0.5F) / glm::vec2(size));
    };
    const int reach = static_cast<int>(3 * angle / pi * static_cast<float>(size.y)) + 1;
    Level result = linear;
    parallelFor(size.y, [&](std::size_t index) {
        // All texels of a row have the same taps.
        const auto y = static_cast<int>(index);
        const vec3 axis = directionOf(0, y);
        std::vector<Tap> taps;
        float total = 0;
        for (int row = std::max(y - reach, 0); row <= std::min(y + reach, size.y - 1); ++row) {
            for (int right = 0; right < size.x; ++right) {
                const vec3 direction = directionOf(right, row);
                if (const float bell = std::exp((glm::dot(axis, direction) - 1) / (angle * angle)); bell > 0.005F) {
                    total += taps.emplace_back(Tap{right, row, bell * std::hypot(direction.x, direction.z)}).weight;
                }
            }
        }
        for (int x = 0; x < size.x; ++x) {
            vec3 sum(0);
            for (const auto& [right, row, weight] : taps) {
                sum += weight * linear.texels[row * size.x + (x + right < size.x ? x + right : x + right - size.x)];
            }
            result.texels[index * size.x + x] = equation::encodeSrgb(sum / total);
        }
    });
    return result;
}

} // namespace

Panorama::Panorama(Level picture) : m_sharp(std::move(picture))
{

    glm::ivec2 size = m_sharp.size;
    while (size.x > largest.x || size.y > largest.y) {
        size = (size + 1) / 2;
    }
    if (size != m_sharp.size) {
        m_sharp = resized(m_sharp, size, false);
    }
    for (vec3& texel : m_sharp.texels) {
        texel = glm::min(texel, brightest);
    }
}

const std::vector<Level>& Panorama::blurred() const
{
    std::call_once(m_blurring, [this] {
        Level linear = resized(m_sharp, {256, 128}, true);
        for (int level = 0; level < blurLevelCount; ++level) {
            m_blurred.push_back(convolved(linear, glm::radians(2.5F) * static_cast<float>(1 << level)));
            linear = resized(linear, linear.size / 2, false);
        }
    });
    return m_blurred;
}

vec3 Panorama::at(glm::vec2 uv, float blur, bool linear) const
{
    const float step = blur * blurLevelCount;
    const int lower = std::min(static_cast<int>(step), blurLevelCount - 1);
    const vec3 finer = bilinear(lower == 0 ? m_sharp : blurred()[lower - 1], uv, linear);
    return blur == 0 ? finer
                     : glm::mix(finer, bilinear(blurred()[lower], uv, linear), step - static_cast<float>(lower));
}

Level Panorama::levelOf(glm::ivec2 size, const std::function<vec3(glm::vec2 uv)>& texelAt)
{
    Level level{size, std::vector<vec3>(static_cast<std::size_t>(size.x) * size.y)};
    parallelFor(size.y, [&](std::size_t row) {
        for (int column = 0; column < size.x; ++column) {
            level.texels[row * size.x + column] = texelAt((glm::vec2(column, row) + 0.5F) / glm::vec2(size));
        }
    });
    return level;
}

vec3 Panorama::directionAt(glm::vec2 uv)
{
    const glm::vec2 angles = (uv - 0.5F) * glm::vec2(2 * pi, pi);
    return {std::cos(angles.x) * std::cos(angles.y), std::sin(angles.y), std::sin(angles.x) * std::cos(angles.y)};
}

} // namespace burnish
