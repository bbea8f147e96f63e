#pragma once

#include "core/formats/interface/imported.h"

namespace burnish {

/// Reads a model, "builtin:NAME", or an MTL, whose materials are put on the material ball. Its images are loaded too.
/// Throws an Error that names the file and the cause, or Cancelled.
Imported readModel(const QString& path, Progress& progress);

/// What `readModel` would now give for the stage's model, had only its libraries changed, but without the mesh.
/// A material that is no longer defined keeps its values. Only the images that `images` lacks are loaded.
Imported rereadMaterials(const Stage& stage, const ModelSources& sources, ImageSet images, Progress& progress);

/// "*.obj *.fbx …", for file dialogs.
QString modelPatterns();

} // namespace burnish
