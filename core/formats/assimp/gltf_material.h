#pragma once

#include "core/formats/assimp/material_source.h"

namespace burnish {

/// The Phong material that looks most like a glTF one.
Material materialOfGltf(const MaterialSource& source);

} // namespace burnish
