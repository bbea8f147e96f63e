#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <functional>
#include <mutex>
#include <vector>

namespace burnish {

/// An environment's equirectangular picture, with the blurred copies that rough reflections read. Any thread may use
/// it.
class Panorama {
public:
    struct Level {
        glm::ivec2 size{0};
        std::vector<glm::vec3> texels; ///< Display values, which may exceed 1. The bottom row is the first.
    };

    /// shaders/environment.glsl has the same number.
    static constexpr int blurLevelCount = 5;

    /// The brightest level that a texel can have. It is still within a half float once it has been decoded.
    static constexpr float brightest = 100;

    static constexpr glm::ivec2 largest{4096, 2048};

    /// A picture that is larger than that is halved until it fits.
    explicit Panorama(Level picture);

    const Level& sharp() const { return m_sharp; }

    /// A chain of mipmaps. The first is blurred by 2.5°, and each further one by twice as much. They are made when they
    /// are first needed.
    const std::vector<Level>& blurred() const;

    /// As shaders/environment.glsl reads it. With `linear`, texels are decoded before they are filtered.
    glm::vec3 at(glm::vec2 uv, float blur, bool linear) const;

    /// `texelAt` is called with the picture coordinates of each texel's centre, on all cores.
    static Level levelOf(glm::ivec2 size, const std::function<glm::vec3(glm::vec2 uv)>& texelAt);

    /// The unit vector that the point `uv` of a picture shows.
    static glm::vec3 directionAt(glm::vec2 uv);

private:
    Level m_sharp;
    mutable std::once_flag m_blurring;
    mutable std::vector<Level> m_blurred;
};

} // namespace burnish
