#pragma once

#include "core/formats/export.h"

namespace burnish {

/// In the model's own coordinates, with an MTL and all images in its folder. Those get names that are free.
Exported exportObj(const OpenedFile& source, const QString& path);

} // namespace burnish
