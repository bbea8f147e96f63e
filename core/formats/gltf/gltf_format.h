#pragma once

#include "core/formats/in_place/in_place_save.h"

// Both read glTF 2.0, and leave 1.0 to Assimp.
namespace burnish {

const InPlaceFormat& glbFormat();
const InPlaceFormat& gltfFormat();

} // namespace burnish
