#pragma once

#include "core/lighting/equation.h"
#include "core/scene/light.h"
#include "core/scene/material.h"
#include "core/scene/pane.h"

#include <glm/mat4x4.hpp>

// Turns a scene's values into the equation's inputs, for the CPU and the GPU alike.
namespace burnish::equation {

/// `number` as a float within the equation's limit.
float bounded(double number);

/// A colour as the equation takes it: decoded if the pane is linear.
vec3 workingColor(const Color& color, bool linear);

Switches switchesOf(const Shading& ofPane);
Surface surfaceOf(const Material& material, const Shading& shading);
GpuLight gpuLightOf(const Light& light, const glm::dmat4& worldToView, bool linear);

} // namespace burnish::equation
