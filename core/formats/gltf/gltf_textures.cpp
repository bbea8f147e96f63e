#include "core/formats/gltf/gltf_textures.h"

#include "core/assets/map_images.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/interface/imported_maps.h"
#include "core/formats/json/json_fields.h"
#include "core/lighting/inputs.h"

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

// glTF takes these from OpenGL. The wraps are in the order of Wrap.
constexpr std::array<std::size_t, 3> wrapCodes{10497, 33648, 33071};
constexpr std::size_t nearestCode = 9728;
constexpr std::size_t nearestMipmapCode = 9986;

Wrap wrapOfCode(const Json& code)
{
    const auto found = std::ranges::find(wrapCodes, code.toIndex());
    return found == wrapCodes.end() ? Wrap::Repeat : static_cast<Wrap>(found - wrapCodes.begin());
}

double asFloat(double number)
{
    return widen(equation::bounded(number));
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

void GltfTextures::addOtherImages()
{
    for (std::size_t index = 0; index < m_asset.root()["images"].items.size(); ++index) {
        try {
            if (const QString file = fileOf(Json::count(index), {}); !file.startsWith(embeddedPrefix)) {
                m_imported.otherImages << file;
            }
        } catch (const Error&) {
            continue; // A damaged image that nothing shows keeps no model from opening.
        }
    }
}

std::size_t GltfTextures::channelOf(const Json& info)
{
    return info["extensions"]["KHR_texture_transform"]["texCoord"].toIndex().value_or(
        info["texCoord"].toIndex().value_or(0));
}

Json samplerOf(const TextureMap& map)
{
    Json sampler = Json::object();
    if (const auto [alongU, alongV] = map.wraps(); alongU != Wrap::Repeat || alongV != Wrap::Repeat) {
        sampler.add("wrapS", Json::count(wrapCodes.at(static_cast<std::size_t>(alongU))));
        sampler.add("wrapT", Json::count(wrapCodes.at(static_cast<std::size_t>(alongV))));
    }
    if (map.nearest) {
        sampler.add("magFilter", Json::count(nearestCode)).add("minFilter", Json::count(nearestMipmapCode));
    }
    return sampler;
}

Json textureTransformOf(const TextureMap& map)
{
    Json transform = Json::object();
    if (map.scale != TextureMap().scale || map.offset != TextureMap().offset || map.rotation != 0) {
        const glm::dvec2 topLeft = map.placed({0, 1});
        transform.add("offset", toJson(glm::dvec2(asFloat(topLeft.x), asFloat(1 - topLeft.y))));
        transform.add("scale", toJson(map.scale));
    }
    if (map.rotation != 0) {
        transform.add("rotation", Json::number(glm::radians(std::fmod(map.rotation, 360))));
    }
    return transform;
}

void applySampler(TextureMap& map, const Json& sampler)
{
    map.setWraps(wrapOfCode(sampler["wrapS"]), wrapOfCode(sampler["wrapT"]));
    map.nearest = sampler["magFilter"].toIndex() == nearestCode;
}

void applyTextureTransform(TextureMap& map, const Json& transform)
{
    map.scale = {asFloat(transform["scale"].at(0).toNumber(1)), asFloat(transform["scale"].at(1).toNumber(1))};
    map.rotation = asFloat(glm::degrees(asFloat(transform["rotation"].toNumber(0))));
    map.offset = {0, 0};
    const glm::dvec2 topLeft(transform["offset"].at(0).toNumber(0), 1 - transform["offset"].at(1).toNumber(0));
    const glm::dvec2 offset = topLeft - map.placed({0, 1});
    map.offset = {asFloat(offset.x), asFloat(offset.y)};
}

} // namespace burnish
