#pragma once

#include "core/formats/interface/finding.h"

namespace burnish {

/// The checks of the OBJ's MTL, and of whether VTK will find that MTL.
LoaderChecks objLoaderChecks();

} // namespace burnish
