#pragma once

#include "core/formats/interface/model_file.h"
#include "core/formats/interface/plans.h"

namespace burnish {

/// Adds to `plan` what a robot's edits change in its meshes and their MTLs, each by the rules of its own format. Those
/// are the materials that come from a mesh, and the assignments on `parts`, each of which must be its mesh's only
/// placement.
void planMeshEdits(const LoadedModel& robot, std::span<const std::size_t> parts, const SaveOptions& options,
                   SavePlan& plan);

} // namespace burnish
