#include "core/formats/gltf/gltf_material_copier.h"

#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/formats/gltf/exact_material.h"
#include "core/formats/gltf/gltf_assigning.h"
#include "core/formats/gltf/gltf_material_text.h"
#include "core/formats/gltf/gltf_references.h"
#include "core/formats/gltf/pbr_material.h"

#include <QFile>

namespace burnish {
namespace {

/// An export has the material's first UV set as TEXCOORD_0, and its second as TEXCOORD_1. Returns whether `info` reads
/// one of those.
bool followUvSets(Json& info, const UvChannels& channels, const Mesh& mesh)
{
    const std::size_t old = GltfTextures::channelOf(info);
    const std::size_t channel = old == channels.first ? 0 : 1;
    if (channel != old) {
        const bool isInTransform = !info["extensions"]["KHR_texture_transform"]["texCoord"].isNull();
        (isInTransform ? info.ensure("extensions").ensure("KHR_texture_transform") : info)
            .set("texCoord", Json::count(channel));
    }
    return channel == 0 ? !mesh.uvs.empty() : old == channels.second && !mesh.secondUvs.empty();
}

} // namespace

GltfMaterialCopier::GltfMaterialCopier(const OpenedFile& source, GlbFile& target, AddImage addImage)
    : m_source(source), m_target(target), m_addImage(std::move(addImage))
{
}

GltfAsset* GltfMaterialCopier::sourceAsset()
{
    const ModelFile& model = m_source.model;
    if (!m_readBack) {
        m_readBack.emplace(model.path).images = m_source.stage.images;
        const bool isGltf = extensionOf(model.path) == "glb" || extensionOf(model.path) == "gltf";
        if (isGltf && model.importer == Importer::Burnish && FileVersion::of(model.path) == model.version) {
            m_asset.emplace(openForReading(model.path)->readAll(), *m_readBack, m_progress);
        }
    }
    return m_asset ? &*m_asset : nullptr;
}

QByteArray GltfMaterialCopier::contentOfImage(const Json& index)
{
    GltfAsset& asset = m_asset.value();
    const Json& image = asset.entry("images", index);
    const std::optional<QByteArray> embedded = asset.embeddedContent(image);
    QByteArray content = embedded ? *embedded : readFile(asset.resolve(image["uri"].text).path, limits::imageBytes);
    const QImage pixels = decodeImage(content); // A model can name any file as an image.
    return QStringList{"png", "jpg"}.contains(imageExtension(content)) ? content : encodePng(pixels);
}

/// Where an extension offers the image in another format, the copy has a PNG or a JPEG alone.
Json GltfMaterialCopier::copyOfTexture(const Json& index)
{
    const GltfAsset& asset = m_asset.value();
    Json texture = asset.entry("textures", index);
    const Json source =
        texture["source"].isNull() ? texture["extensions"]["EXT_texture_webp"]["source"] : texture["source"];
    const Json& image = asset.entry("images", source);
    const QString name =
        image["name"].text.isEmpty() && !image["uri"].text.startsWith("data:") ? image["uri"].text : image["name"].text;
    texture.set("source", Json::count(m_addImage(name.isEmpty() ? "image" : name, contentOfImage(source))));
    texture.set("extensions", {});
    if (!texture["sampler"].isNull()) {
        texture.set("sampler", Json::count(findOrAppendToList(m_target.root(), "samplers",
                                                              asset.entry("samplers", texture["sampler"]))));
    }
    return Json::count(findOrAppendToList(m_target.root(), "textures", texture));
}

Json GltfMaterialCopier::copyOf(const MaterialRecord& record)
try {
    Material values = withoutUnknownKeys(record.values);
    values.name = record.original.name;
    GltfAsset* asset =
        record.isInModel && !record.origin.name.isEmpty() && values == record.original ? sourceAsset() : nullptr;
    Json entry = asset != nullptr ? asset->root()["materials"].at(indexInKey(record.origin.name)) : Json();
    // What Burnish keeps in a material's extras may name images of the old file.
    if (entry.isNull() || !entry["extras"]["burnish"].isNull() ||
        !entry["extras"][remainderKey]["values"]["maps"].isNull()) {
        return {};
    }

    GltfTextures textures(*asset, m_readBack.value());
    const UvChannels channels = approximatePbr(entry, {}, textures, *m_readBack).uvChannels;
    const std::vector<Json*> infos = textureInfosIn(entry);
    if (!std::ranges::all_of(infos,
                             [&](Json* info) { return followUvSets(*info, channels, m_source.stage.model->mesh); })) {
        return {};
    }
    for (Json* info : infos) {
        info->set("index", copyOfTexture((*info)["index"]));
    }
    entry.set("name", Json::string(record.values.name));
    declareExtensionsIn(entry, m_target.root());
    return entry;
} catch (const Error&) {
    return {}; // An image cannot be read, and writing the material from its values reports that.
}

} // namespace burnish
