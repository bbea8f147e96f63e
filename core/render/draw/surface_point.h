#pragma once

#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include <array>

namespace burnish {

/// What the geometry pass finds of one triangle at one pixel: `SurfacePoint` of shaders/variant.glsl. It is in view
/// space.
struct SurfacePoint {
    std::size_t triangle = 0;
    glm::vec3 position{0};
    glm::vec3 normal{0}; ///< With its maps, and on the side that is seen.
    bool front = true;
    float alpha = 1; ///< All that multiplies the material's opacity.
    glm::vec3 ambientMap{1};
    glm::vec3 diffuseMap{1};
    glm::vec3 specularMap{1};
    glm::vec3 emissiveMap{1};
    float shininessMap = 1;
    std::array<glm::vec4, 2> colors{};
};

} // namespace burnish
