#include "core/formats/gltf/gltf_textures.h"

#include "core/assets/map_images.h"
#include "core/formats/gltf/gltf_sampling.h"
#include "core/formats/interface/embedded_images.h"

namespace burnish {
namespace {

/// The plain image is preferred, and one that cannot be decoded comes last, so that it is at least reported.
const Json& imageIndexOf(const Json& texture)
{
    const Json& extensions = texture["extensions"];
    for (const Json* owner : {&texture, &extensions["EXT_texture_webp"], &extensions["MSFT_texture_dds"],
                              &extensions["KHR_texture_basisu"], &extensions["EXT_texture_avif"]}) {
        if (!(*owner)["source"].isNull()) {
            return (*owner)["source"];
        }
    }
    return texture["source"];
}

} // namespace

std::size_t GltfTextures::numberOf(const Json& imageIndex)
{
    return m_numbers.try_emplace(m_asset.indexIn("images", imageIndex), m_numbers.size()).first->second;
}

void GltfTextures::numberImagesOf(const Json& material)
{
    const Json& pbr = material["pbrMetallicRoughness"];
    const Json& more = material["extensions"];
    const Json& glossy = more["KHR_materials_pbrSpecularGlossiness"];
    const Json& sheen = more["KHR_materials_sheen"];
    const Json& coat = more["KHR_materials_clearcoat"];
    for (const Json* info :
         {&pbr["baseColorTexture"], &pbr["metallicRoughnessTexture"], &material["normalTexture"],
          &material["occlusionTexture"], &material["emissiveTexture"], &glossy["diffuseTexture"],
          &glossy["specularGlossinessTexture"], &sheen["sheenColorTexture"], &sheen["sheenRoughnessTexture"],
          &coat["clearcoatTexture"], &coat["clearcoatRoughnessTexture"], &coat["clearcoatNormalTexture"],
          &more["KHR_materials_transmission"]["transmissionTexture"],
          &more["KHR_materials_volume"]["thicknessTexture"]}) {
        const Json& source = m_asset.root()["textures"].at((*info)["index"].toIndex())["source"];
        const Json& image = m_asset.root()["images"].at(source.toIndex());
        if (!image["bufferView"].isNull() || image["uri"].text.startsWith("data:")) {
            numberOf(source);
        }
    }
}

QString GltfTextures::fileOf(const Json& imageIndex, const QString& materialName)
{
    const Json& image = m_asset.entry("images", imageIndex);
    QString& embedded = m_embeddedFiles[m_asset.indexIn("images", imageIndex)];
    if (const std::optional<QByteArray> content = embedded.isEmpty() ? m_asset.embeddedContent(image) : std::nullopt) {
        embedded = embedImage(m_imported.model, image["name"].text, numberOf(imageIndex), *content);
    }
    return embedded.isEmpty() ? reportedImagePath(m_asset.resolve(image["uri"].text), {m_imported.path}, materialName,
                                                  m_imported.report)
                              : embedded;
}

TextureMap GltfTextures::map(const Json& info, const QString& materialName)
{
    if (info.isNull()) {
        return {};
    }
    const Json& texture = m_asset.root()["textures"].at(info["index"].toIndex());
    const Json& imageIndex = imageIndexOf(texture);
    if (m_asset.root()["images"].at(imageIndex.toIndex()).kind != Json::Kind::Object) {
        m_imported.note(ReportLine::LeftOut, materialName, tr("One of its textures names no image."));
        return {};
    }
    TextureMap map{fileOf(imageIndex, materialName)};
    applySampler(map, m_asset.root()["samplers"].at(texture["sampler"].toIndex()));
    applyTextureTransform(map, info["extensions"]["KHR_texture_transform"]);
    return map;
}

std::size_t GltfTextures::channelOf(const Json& info)
{
    return info["extensions"]["KHR_texture_transform"]["texCoord"].toIndex().value_or(
        info["texCoord"].toIndex().value_or(0));
}

} // namespace burnish
