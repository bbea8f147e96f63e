#pragma once

#include "core/formats/robot/description.h"

namespace burnish {

/// Fills in a description whose own file has been parsed, and has the root <robot>.
void readUrdf(Description& description);

} // namespace burnish
