#pragma once

#include "core/formats/collada/collada_mesh.h"
#include "core/formats/interface/mesh_builder.h"

namespace burnish {

/// The meshes of a plain COLLADA file, where its nodes place them. They are in Assimp's order, as the writer expects.
class ColladaScene {
public:
    /// Throws NotPlainCollada. It does not need `document` afterwards.
    ColladaScene(const ColladaDocument& document, ColladaMaterials& materials, const ImportListener& listener);

    void addTo(Imported& imported, MeshBuilder& builder, const ImportListener& listener) const;

private:
    class Reader;

    std::deque<SourceMesh> m_meshes;
    std::vector<MeshInstance> m_instances;
    SourceCoordinates m_source;
    Tally m_surplusSets;
    Tally m_unusedObjects;
};

} // namespace burnish
