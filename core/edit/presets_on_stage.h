#pragma once

#include "core/base/report.h"
#include "core/edit/editable_stage.h"

// Gives a stage's materials and faces a preset. The stage's images must include the preset's.

namespace burnish {

/// The material at `index` with the preset's values. The maps that an earlier preset has brought leave, and the
/// material's own stay wherever this one has no image that can be shown.
Material withPresetOn(const EditableStage& stage, std::size_t index, const Material& preset);

/// A line for each image of the preset that cannot be shown, and so leaves a map of one of `materials` in place.
Report reportMissingImages(const EditableStage& stage, std::span<const std::size_t> materials, const Material& preset);

/// Gives the triangles `preset`, and returns the material that has it. That is the one that they have if no other face
/// does, and else a new one.
std::size_t applyPresetTo(EditableStage& stage, const TriangleSet& triangles, const Material& preset);

} // namespace burnish
