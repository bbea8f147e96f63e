#pragma once

#include "core/formats/collada/collada_materials.h"
#include "core/formats/collada/collada_mesh.h"
#include "core/formats/interface/mesh_builder.h"

namespace burnish {

/// The meshes of a COLLADA file, where its nodes place them. A node's own come first, then those of its children, and
/// last those of the nodes that it instances. That is Assimp's order, and the writer relies on it.
class ColladaScene {
public:
    /// The scene does not need `document` afterwards.
    ColladaScene(const ColladaDocument& document, ColladaMaterials& materials, const Progress& progress);

    void addTo(Imported& imported, MeshBuilder& builder, const Progress& progress) const;

private:
    class Reader;

    std::deque<ColladaMesh> m_meshes;
    std::deque<SourceMesh> m_posedMeshes;
    std::vector<MeshInstance> m_instances;
    SourceCoordinates m_source;
    Tally m_surplusSets;
    Tally m_unusedObjects;
    Tally m_unposed;
    Tally m_absent;
};

} // namespace burnish
