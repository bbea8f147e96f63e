#pragma once

#include "core/assets/path_resolver.h"
#include "core/formats/assimp/source_facts.h"
#include "core/formats/interface/uv_channels.h"

#include <map>

struct aiScene;

namespace burnish {

/// Gives Assimp's meshes their materials.
class MeshMaterials {
public:
    struct Usage {
        std::uint32_t material = 0;
        UvChannels uvChannels;
        std::optional<std::uint32_t> primitive; ///< As in MeshInstance.
    };

    MeshMaterials() = default;
    virtual ~MeshMaterials() = default;
    Q_DISABLE_COPY_MOVE(MeshMaterials)

    /// `index` is that of one of Assimp's materials. What it stands for is added to the model when it is first used.
    /// `nodeId` is that of the node that shows it, in a COLLADA file.
    virtual Usage use(unsigned index, const QByteArray& nodeId) = 0;

    /// Adds the file's materials that no face has used.
    virtual void addUnused() = 0;
};

/// Turns each of Assimp's materials into true Phong values.
class AssimpMaterials : public MeshMaterials {
public:
    AssimpMaterials(const aiScene& scene, const SourceFacts& facts, Imported& imported);

    Usage use(unsigned index, const QByteArray& nodeId) override;
    void addUnused() override;

private:
    Usage convert(unsigned index);
    bool isInvented(const QByteArray& name) const;
    QByteArray nameOf(unsigned index) const;

    /// The index of the material that this one only repeats, or its own.
    unsigned originalOf(unsigned index) const;
    MapWraps wrapsOf(unsigned index) const;

    const aiScene& m_scene;
    const SourceFacts& m_facts;
    Imported& m_imported;
    PathResolver m_resolver;
    std::map<unsigned, Usage> m_usages;
};

} // namespace burnish
