#pragma once

#include <glm/vec3.hpp>

#include <span>

/// The lighting equation on the CPU. It is shaders/lighting.glsl, compiled as C++.
namespace burnish::equation {

using glm::vec3;

#include "shaders/lighting_types.glsl"

vec3 decodeSrgb(vec3 color);
vec3 encodeSrgb(vec3 color);
float attenuationAt(GpuLight light, float d);
float attenuationOn(GpuLight light, Switches switches, vec3 position);
float coneOn(GpuLight light, vec3 toLight);
vec3 towardLight(GpuLight light, vec3 position);
vec3 towardEye(Switches switches, vec3 position);
vec3 unitOrZero(vec3 v);
float spotFactor(GpuLight light, vec3 toLight);
vec3 highlight(Switches switches, Surface surface, vec3 normal, vec3 toLight, vec3 toEye);
Terms foldedAlone(Terms terms, Switches switches, Surface surface, int term);
Terms folded(Terms terms, Switches switches, Surface surface);
Terms usedMaps(Terms maps, Switches switches, Surface surface);
vec3 displayed(Terms terms, Terms maps, Switches switches);

/// The largest magnitude that an input may have.
float inputLimit();

/// E, A, D and S at a point, before maps and clamps.
Terms termsAt(std::span<const GpuLight> lights, vec3 sceneAmbient, const Switches& switches, const Surface& surface,
              vec3 position, vec3 normal);

inline const Terms noMaps{vec3(1), vec3(1), vec3(1), vec3(1)};

/// The colour that a pixel shows for those terms.
vec3 colorOf(const Terms& terms, const Switches& switches, const Surface& surface, const Terms& maps = noMaps);

} // namespace burnish::equation
