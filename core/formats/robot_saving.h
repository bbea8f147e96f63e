#pragma once

#include "core/formats/interface/model_file.h"
#include "core/formats/interface/plans.h"

namespace burnish {

/// Plans each edited value for the file that defines it: the description, an included file, a mesh or an MTL.
SavePlan planRobotSave(const LoadedModel& robot, const SaveOptions& options);

} // namespace burnish
