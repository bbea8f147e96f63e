#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include <span>

/// The lighting equation on the CPU. It is shaders/lighting.glsl, compiled as C++.
namespace burnish::equation {

using glm::vec2;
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
Terms shadowed(Terms before, Terms after, float lit);
vec3 mappedHighlight(Terms terms, Terms maps, Switches switches);
vec3 summed(Terms terms, Terms maps, Switches switches);
vec3 onScreen(vec3 color, Switches switches);
vec3 displayed(Terms terms, Terms maps, Switches switches);
float opacityUnder(vec3 shine, float opacity, Switches switches);
vec2 panoramaPoint(vec3 direction);
vec3 mirrorDirection(Switches switches, vec3 position, vec3 normal);
vec3 mirrorShare(Mirror mirror, Switches switches, vec3 specularMap, vec3 position, vec3 normal);
vec3 mirrored(vec3 seen, vec3 share, Switches switches, Surface surface);
vec3 withReflection(vec3 lit, vec3 reflection, vec3 share, Switches switches);

/// The largest magnitude that an input may have.
float inputLimit();

/// E, A, D and S at a point, before maps and clamps. `litShares` has the share of each light that no shadow takes, and
/// is empty where there are no shadows.
Terms termsAt(std::span<const GpuLight> lights, vec3 sceneAmbient, const Switches& switches, const Surface& surface,
              vec3 position, vec3 normal, std::span<const float> litShares = {});

inline const Terms noMaps{vec3(1), vec3(1), vec3(1), vec3(1)};

/// The colour that a pixel shows for those terms.
vec3 colorOf(const Terms& terms, const Switches& switches, const Surface& surface, const Terms& maps = noMaps);

} // namespace burnish::equation
