#pragma once

#include "core/base/progress.h"
#include "core/formats/interface/imported.h"
#include "core/formats/interface/opened_file.h"

namespace burnish {

/// Reads a model, "builtin:NAME", or an MTL, whose materials are put on the material ball. Its images are loaded too.
/// Throws an Error that names the file and the cause, or Cancelled.
Imported readModel(const QString& path, const Progress& progress);

/// The child process's share of `readModel`: the finished mesh and the materials, without their images.
Imported readModelInChild(const QString& path, const Progress& progress);

/// What `readModel` would now give, had only the model's libraries changed, but without the mesh.
/// Only the images that `images` lacks are loaded.
Imported rereadMaterials(const OpenedFile& earlier, ImageSet images, const Progress& progress);

} // namespace burnish
