#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

/// Wavefront OBJ, whose materials are saved into its MTL files.
const Format& objFormat();

} // namespace burnish
