#pragma once

#include "core/formats/export.h"

namespace burnish {

/// One file with the mesh, turned so that +Y is up, its materials and their images.
Exported exportGlb(const OpenedFile& source, const QString& path);

} // namespace burnish
