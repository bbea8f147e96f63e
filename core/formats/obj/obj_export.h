#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

/// In the model's own coordinates, with an MTL and all images in its folder. Those get names that are free.
ExportPlan exportObj(const OpenedFile& source, const QString& path, const ExportOptions& options);

} // namespace burnish
