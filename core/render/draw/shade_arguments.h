#pragma once

#include <glm/vec3.hpp>

namespace burnish {

/// What the user's shader is given for one point and one light. The layout is that of shaders/shade_table.frag.
struct ShadeArguments {
    alignas(16) glm::vec3 normal{0};
    alignas(16) glm::vec3 toLight{0};
    alignas(16) glm::vec3 toEye{0};
    alignas(16) glm::vec3 diffuse{0};
    alignas(16) glm::vec3 specular{0};
    float shininess = 0;
};

} // namespace burnish
