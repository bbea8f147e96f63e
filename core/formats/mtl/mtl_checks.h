#pragma once

#include "core/formats/interface/finding.h"

namespace burnish {

// The checks of FormatEditor::loaderChecks for MTL files.

std::vector<Finding> checkForMtlLoaders(const LoadedModel& file, const QStringList& conventions);
LoaderChecks mtlLoaderChecks();

} // namespace burnish
