#pragma once

#include "core/base/progress.h"
#include "core/formats/interface/opened_file.h"

namespace burnish {

/// Loads the images of those of `materials` whose maps are deferred, and works out what depends on them.
/// Returns whether there were any.
bool loadDeferredMaps(OpenedFile& file, std::span<const std::size_t> materials, const Progress& progress);

/// The same for all that are assigned or edited.
bool loadNeededMaps(OpenedFile& file, const Progress& progress);

} // namespace burnish
