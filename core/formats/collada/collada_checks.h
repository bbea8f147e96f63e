#pragma once

#include "core/formats/interface/finding.h"

namespace burnish {

/// For FormatEditor::loaderChecks.
LoaderChecks colladaLoaderChecks();

} // namespace burnish
