#pragma once

#include "core/io/imported.h"

namespace burnish {

/// Reads a model, "builtin:NAME", or an MTL, whose materials are put on the material ball. Its images are loaded too.
/// Throws an Error that names the file and the cause, or Cancelled.
Imported readModel(const QString& path, Progress& progress);

/// "*.obj *.fbx …", for file dialogs.
QString modelPatterns();

} // namespace burnish
