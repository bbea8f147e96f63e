#pragma once

#include "core/formats/interface/finding.h"
#include "core/formats/interface/opened_file.h"

namespace burnish {

// These do the work of Format::checkForLoaders and Format::loaderChecks for MTL files.

std::vector<Finding> checkForMtlLoaders(const OpenedFile& file, const QStringList& conventions);
LoaderCheckList mtlLoaderChecks();

} // namespace burnish
