#pragma once

#include "core/edit/editable_stage.h"
#include "core/formats/interface/finding.h"

// What RViz 1.14 makes of a mesh's materials. It reads every format through Assimp, so one set of rules serves all.

namespace burnish {

inline constexpr QLatin1StringView rvizConvention("rviz");

QStringList rvizCheckIds();

/// For each of the assigned materials. It does not tell that Ka, Ks and the shininess never show, which holds for all.
std::vector<Finding> checkMaterialsForRviz(const EditableStage& stage);

} // namespace burnish
