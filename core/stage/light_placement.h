#pragma once

#include "core/scene/light.h"
#include "core/scene/pane.h"
#include "core/stage/projector.h"

#include <span>

// Placing lights by pointing. `subject` is the model's box in the world.
namespace burnish {

/// `light` with its position and its direction in the world. The direction is of unit length, or zero.
Light inWorld(Light light, const View& view);

/// Where a light's marker is: its position, or for a directional light, the side of the model that it comes from.
glm::dvec3 markerOf(const Light& light, const View& view, const Bounds& subject);

/// `light`, moved so that its marker is at `point` of the pane. A spot keeps its aim.
Light withMarkerAt(const Light& light, const Projector& projector, QPointF point, const Bounds& subject);

/// `light`, moved by as much as `step` of the pane is at the model. It is for a marker that is not at its true place.
Light withMarkerShifted(const Light& light, const Projector& projector, QPointF step, const Bounds& subject);

/// The share of `placed`, which is in the world, that its attenuation leaves at the middle of the model.
double shareAtModel(const Light& placed, const Bounds& subject);

/// `light` as another type. It still comes from the same side, and is as bright at the middle of the model.
Light withType(const Light& light, LightType type, const View& view, const Bounds& subject);

/// A light that is aimed at the model from a side where none of `others` stands.
Light newLight(LightType type, std::span<const Light> others, const View& view, const Bounds& subject);

/// `light`, moved so that the peak of its highlight is at `position`. It keeps its distance, and a spot aims there.
/// Phong's peak and Blinn-Phong's are both where the light is the eye's mirror image.
Light withHighlightAt(const Light& light, const glm::dvec3& position, const glm::dvec3& normal, const View& view,
                      const Shading& shading, const Bounds& subject);

} // namespace burnish
