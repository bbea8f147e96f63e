#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

/// Binary glTF, which is exported here and read by Assimp.
const Format& glbFormat();

} // namespace burnish
