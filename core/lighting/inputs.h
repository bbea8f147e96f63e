#pragma once

#include "core/lighting/equation.h"
#include "core/scene/environment.h"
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
Mirror mirrorOf(const Material& material);

/// Takes a direction in view space to where the environment's picture, which is not turned, has it.
glm::dmat3 viewToEnvironment(const Environment& environment, const glm::dmat4& worldToView);

GpuLight gpuLightOf(const Light& light, const glm::dmat4& worldToView, bool linear);

} // namespace burnish::equation
