#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

/// COLLADA 1.4.1, with a node for each part. It keeps the source's own axes unless the options name another, since
/// robot simulators take the coordinates as they are.
ExportPlan exportCollada(const OpenedFile& source, const QString& path, const ExportOptions& options);

} // namespace burnish
