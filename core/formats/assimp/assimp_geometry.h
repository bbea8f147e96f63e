#pragma once

#include "core/formats/assimp/assimp_materials.h"

namespace burnish {

/// Makes one mesh of every instance in the scene, each with its node's transform applied.
void addGeometry(const aiScene& scene, const SourceFacts& facts, AssimpMaterials& materials, Imported& imported);

} // namespace burnish
