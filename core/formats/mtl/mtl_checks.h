#pragma once

#include "core/formats/interface/finding.h"

namespace burnish {

// These do the work of Format::checkForLoaders and Format::loaderChecks for MTL files.

std::vector<Finding> checkForMtlLoaders(const LoadedModel& file, const QStringList& conventions);
LoaderChecks mtlLoaderChecks();

} // namespace burnish
