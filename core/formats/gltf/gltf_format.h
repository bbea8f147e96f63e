#pragma once

#include "core/formats/interface/format.h"

// Both read glTF 2.0, and leave 1.0 to Assimp.
namespace burnish {

const Format& glbFormat();
const Format& gltfFormat();

} // namespace burnish
