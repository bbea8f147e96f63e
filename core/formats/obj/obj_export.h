#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

/// A group for each part, by default in the mesh's own coordinates, with an MTL and all images in its folder. Those get
/// names that are free.
ExportPlan exportObj(const OpenedFile& source, const QString& path, const ExportOptions& options);

} // namespace burnish
