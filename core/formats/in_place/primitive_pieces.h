#pragma once

#include "core/formats/in_place/model_editor.h"
#include "core/formats/interface/model_file.h"

namespace burnish {

/// By the number of a primitive, and of a part that shows it.
using MaterialsByPrimitive = std::map<std::pair<std::uint32_t, std::uint32_t>, MaterialId>;

/// COLLADA and glTF give a material only to a whole primitive. So this has `editor` split each whose faces have
/// several, and returns the materials of the primitives as they then are. The editor's plan gets the new order of the
/// triangles, or is blocked where no split will do.
MaterialsByPrimitive splitByMaterial(const LoadedModel& file, ModelEditor& editor);

} // namespace burnish
