#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

/// One material and the lights as source code, in any of the `codeKinds`.
const Format& codeFormat();

} // namespace burnish
