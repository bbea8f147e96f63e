#pragma once

#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

#include <array>
#include <cstddef>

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

/// What the user's shader is given for one point and one light. The layout is that of shaders/shade_table.frag.
struct ShadeArguments {
    alignas(16) glm::vec3 normal{0};
    alignas(16) glm::vec3 toLight{0};
    alignas(16) glm::vec3 toEye{0};
    alignas(16) glm::vec3 diffuse{0};
    alignas(16) glm::vec3 specular{0};
    float shininess = 0;
};

/// The work done so far, by which tests can tell that none is wasted.
struct RenderCounts {
    std::size_t samples = 0;
    std::size_t triangles = 0;
    std::size_t materialScans = 0; ///< Passes over all materials.
};

} // namespace burnish
