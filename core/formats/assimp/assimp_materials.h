#pragma once

#include "core/assets/path_resolver.h"
#include "core/formats/assimp/source_facts.h"
#include "core/formats/interface/imported.h"

#include <map>

struct aiMesh;
struct aiScene;

namespace burnish {

/// Turns each of Assimp's materials into true Phong values, when a face first uses it.
class AssimpMaterials {
public:
    struct Usage {
        std::uint32_t material = 0;
        unsigned uvSet = 0; ///< The one that its diffuse map reads.
        std::array<unsigned, 2> colorSets{0, 1};
    };

    AssimpMaterials(const aiScene& scene, const SourceFacts& facts, Imported& imported);

    Usage use(const aiMesh& mesh);

    /// Adds the file's materials that no face has used.
    void addUnused();

private:
    Usage convert(unsigned index, bool hasVertexColors);
    Usage adopt(const ExactMaterial& exact);
    bool isInvented(unsigned index, const QByteArray& name) const;

    const aiScene& m_scene;
    const SourceFacts& m_facts;
    Imported& m_imported;
    PathResolver m_resolver;
    std::map<unsigned, Usage> m_usages;
};

} // namespace burnish
