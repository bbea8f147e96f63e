#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

/// PLY and STL.
const Format& scanFormat();

} // namespace burnish
