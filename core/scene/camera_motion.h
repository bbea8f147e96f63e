#pragma once

#include "core/scene/camera.h"

namespace burnish {

/// Moves the eye around the target, by angles in radians to the right and upward. It stops short of the poles.
View orbited(View view, const glm::dvec2& angles);

/// Moves the camera right and upward, in picture heights.
View panned(View view, const glm::dvec2& shift);

/// Makes things at the target `factor` times as large, within limits that keep `subject` findable.
View zoomed(View view, double factor, const Bounds& subject);

/// The same, but what is seen `offset` picture heights to the right of and above the centre stays there.
View zoomedToward(const View& view, double factor, const glm::dvec2& offset, const Bounds& subject);

/// Slides the camera sideways until it looks at `point`, which it then orbits.
View centredOn(View view, const glm::dvec3& point);

/// The pose that stands to the box `to` as `pose` stands to the box `from`.
CameraPose carried(CameraPose pose, const Bounds& from, const Bounds& to);

} // namespace burnish
