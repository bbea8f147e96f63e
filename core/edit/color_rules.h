#pragma once

#include "core/edit/editable_stage.h"

// Which of a URDF's colours, and of those of its meshes, each program shows. A robot's assignments are as RViz has
// them.

namespace burnish {

inline constexpr std::array colorRules{ColorRule::Rviz, ColorRule::Gazebo, ColorRule::PyBullet};

/// The program's key, as `--for` takes it, and its name.
const Choice& programOf(ColorRule rule);

/// Assigns what the scene's rule shows, but for parts that the user has given another material. It is for a stage that
/// is shown and never saved. Call `followAssignments` afterwards.
void applyColorRule(EditableStage& stage);

/// For each material, whether a face shows it under the scene's rule.
std::vector<bool> shownFlags(const EditableStage& stage);

/// Whether another program shows the material of that original name on the visual, and this one does not.
bool isHiddenOn(const Visual& visual, const QString& material, ColorRule rule);

/// Whether any program shows the material on a robot, or its description gives it to a visual.
bool isWornByVisual(const EditableStage& stage, std::size_t material);

/// Whole sentences on a robot's material: which file it comes from, what that can hold, and where it is hidden. It is
/// empty for any other.
QString describeOriginInRobot(const EditableStage& stage, std::size_t material);

} // namespace burnish
