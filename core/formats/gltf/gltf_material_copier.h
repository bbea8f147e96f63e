#pragma once

#include "core/formats/gltf/glb_file.h"
#include "core/formats/gltf/gltf_asset.h"
#include "core/formats/interface/opened_file.h"

namespace burnish {

/// Copies the materials of a glTF model that have not been edited into an export, with all that they say.
class GltfMaterialCopier {
public:
    /// Adds an image file with that name and content to the export, and returns its index there.
    using AddImage = std::function<std::size_t(const QString& name, const QByteArray& content)>;

    GltfMaterialCopier(const OpenedFile& source, GlbFile& target, AddImage addImage);

    /// The entry for the export, whose textures have been added. It is null if the material must be written from its
    /// values instead.
    Json copyOf(const MaterialRecord& record);

private:
    GltfAsset* sourceAsset();
    QByteArray contentOfImage(const Json& index);
    Json copyOfTexture(const Json& index);

    const OpenedFile& m_source;
    GlbFile& m_target;
    AddImage m_addImage;
    Progress m_progress;
    std::optional<Imported> m_readBack;
    std::optional<GltfAsset> m_asset; ///< Of the source, if that is a glTF file.
};

} // namespace burnish
