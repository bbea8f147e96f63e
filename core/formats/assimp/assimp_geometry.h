#pragma once

#include "core/formats/assimp/assimp_materials.h"
#include "core/formats/interface/mesh_builder.h"

namespace burnish {

/// Gives the builder every instance in the scene, with its node's transform or in the pose of its skin.
void addGeometry(const aiScene& scene, const SourceFacts& facts, AssimpMaterials& materials, Imported& imported,
                 MeshBuilder& builder, const ImportListener& listener);

} // namespace burnish
