#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

/// One file with the mesh, turned so that +Y is up, its materials and their images.
ExportPlan exportGlb(const OpenedFile& source, const QString& path, const ExportOptions& options);

} // namespace burnish
