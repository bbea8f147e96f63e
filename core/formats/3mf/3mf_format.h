#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

/// The 3D Manufacturing Format, with its extensions for materials and for production.
const Format& threeMfFormat();

} // namespace burnish
