#pragma once

#include "core/assets/path_resolver.h"
#include "core/formats/assimp/source_facts.h"
#include "core/formats/interface/imported_maps.h"

#include <map>

struct aiScene;

namespace burnish {

/// Turns each of Assimp's materials into true Phong values.
class AssimpMaterials {
public:
    AssimpMaterials(const aiScene& scene, const SourceFacts& facts, Imported& imported);

    /// `index` is that of one of Assimp's materials, which is added to the model when it is first used.
    MaterialUsage use(unsigned index);

    /// Adds the file's materials that no face uses used.
    void addUnused();

private:
    MaterialUsage convert(unsigned index);
    bool isInvented(const QByteArray& name) const;
    QByteArray nameOf(unsigned index) const;

    /// The index of the material that this one only repeats, or its own.
    unsigned originalOf(unsigned index) const;
    MapWraps wrapsOf(unsigned index) const;

    const aiScene& m_scene;
    const SourceFacts& m_facts;
    Imported& m_imported;
    PathResolver m_resolver;
    std::map<unsigned, MaterialUsage> m_usages;
};

} // namespace burnish
