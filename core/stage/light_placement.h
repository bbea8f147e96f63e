#pragma once

#include "core/scene/light.h"
#include "core/scene/pane.h"
#include "core/stage/projector.h"

// Placing lights by pointing. `subject` is the model's box in the world.
namespace burnish {

/// `light` with its position and its direction in the world. The direction is of unit length, or zero.
Light inWorld(Light light, const View& view);

/// Where a light's marker is: its position, or for a directional light, the side of the model that it comes from.
glm::dvec3 markerOf(const Light& light, const View& view, const Bounds& subject);

/// `light`, moved so that its marker is at `point` of the pane. A spot keeps its aim.
Light withMarkerAt(const Light& light, const Projector& projector, QPointF point, const Bounds& subject);

/// `light`, moved so that the peak of its highlight is at `position`. It keeps its distance, and a spot aims there.
/// Phong's peak and Blinn-Phong's are both where the light is the eye's mirror image.
Light withHighlightAt(const Light& light, const glm::dvec3& position, const glm::dvec3& normal, const View& view,
                      const Shading& shading, const Bounds& subject);

} // namespace burnish
