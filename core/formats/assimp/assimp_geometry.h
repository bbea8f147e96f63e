#pragma once

#include "core/formats/assimp/assimp_materials.h"
#include "core/formats/interface/mesh_builder.h"

#include <list>

namespace burnish {

/// A copy of the geometry, which outlives the aiScene that it was read from.
struct PlacedMeshes {
    std::list<SourceMesh> meshes;
    std::vector<MeshInstance> instances;
};

/// Every instance in the scene, with its node's transform or in the pose of its skin.
PlacedMeshes readGeometry(const aiScene& scene, const SourceFacts& facts, AssimpMaterials& materials,
                          Imported& imported);

} // namespace burnish
