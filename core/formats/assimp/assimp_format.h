#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

/// All that Assimp reads. It is also tried on a file whose extension no format has.
const Format& assimpFormat();

} // namespace burnish
