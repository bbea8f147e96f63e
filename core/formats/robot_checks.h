#pragma once

#include "core/formats/interface/finding.h"

namespace burnish {

/// For FormatEditor::loaderChecks: which of a URDF's colours RViz, Gazebo and PyBullet will not show.
LoaderChecks urdfLoaderChecks();

} // namespace burnish
