#pragma once

#include "core/formats/interface/format.h"

// Writing edited materials back into the MTL files that define them. docs/saving.md has the rules.
namespace burnish {

/// Reads the libraries as they are now. What others have changed there stays, unless the same value was edited.
SavePlan planMtlChanges(const OpenedFile& file);

} // namespace burnish
