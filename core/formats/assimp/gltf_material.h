#pragma once

#include "core/formats/assimp/material_source.h"

namespace burnish {

/// The Phong material that looks most like a glTF one.
/// `reflectance` is what it reflects head on where it is no metal.
Material materialOfGltf(const MaterialSource& source, const Color& reflectance);

} // namespace burnish
