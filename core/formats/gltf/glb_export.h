#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

/// One file with a node for each part, in metres and by default with +Y up, the assigned materials and their images.
ExportPlan exportGlb(const OpenedFile& source, const QString& path, const ExportOptions& options);

} // namespace burnish
