#pragma once

#include "core/assets/write_plan.h"
#include "core/formats/interface/format.h"

// A description gets no remainder. What it cannot hold of a material is kept in the scene beside it, and counts
// whenever the description itself is opened.

namespace burnish {

/// The pane of the description's own program, any lights of an MJCF, and those values from the scene beside it.
StoredFile readRobotScene(const QString& path);

/// Plans the scene beside the robot so that it has `leftovers`, unless it has them already. Each replaces what that
/// scene has for its target, apart from the values that only count when the scene itself is opened.
void planLeftovers(WritePlan& plan, const LoadedModel& robot, const MaterialOverrides& leftovers);

} // namespace burnish
