#include "core/formats/gltf/gltf_material_text.h"

#include "core/base/error.h"
#include "core/formats/gltf/glb_file.h"
#include "core/formats/gltf/gltf_references.h"
#include "core/formats/json/json_patch.h"

#include <algorithm>

namespace burnish {
namespace {

constexpr const char* descriptionKey = "burnish_texture";
constexpr const char* parkedKey = "burnish_when_lit";

/// An embedded image is told by its name and its size.
Json descriptionOfImage(const Json& image, const Json& root)
{
    const QString& uri = image["uri"].text;
    if (!uri.isEmpty() && !uri.startsWith("data:")) {
        return image;
    }
    const Json& bytes = root["bufferViews"].at(image["bufferView"].toIndex())["byteLength"];
    Json description = Json::object().add("bytes", uri.isEmpty() ? bytes : Json::count(uri.size()));
    description.set("name", image["name"]);
    description.set("extras", image["extras"]);
    return description;
}

/// The texture, with its sampler and its images in place of their indices.
Json descriptionOfTexture(const Json& index, const Json& root)
{
    Json texture = root["textures"].at(index.toIndex());
    texture.set("sampler", root["samplers"].at(texture["sampler"].toIndex()));
    for (Json* source : indicesNamed("source", texture)) {
        *source = descriptionOfImage(root["images"].at(source->toIndex()), root);
        source->key = "source";
    }
    return texture;
}

Json withTexturesDescribed(Json value, const Json& root)
{
    for (Json* info : textureInfosIn(value)) {
        info->add(descriptionKey, descriptionOfTexture((*info)["index"], root));
    }
    return value;
}

/// Turns the descriptions of images below `value` into indices again. Returns whether it could.
bool placeDescribedImages(Json& value, Json& root)
{
    return std::ranges::all_of(value.items, [&](Json& item) {
        if (item.key != "source" || item.kind != Json::Kind::Object) {
            return placeDescribedImages(item, root);
        }
        const std::vector<Json>& images = root["images"].items;
        const auto found = std::ranges::find_if(
            images, [&](const Json& each) { return isSameValue(descriptionOfImage(each, root), item); });
        if (found == images.end() && item["uri"].isNull()) {
            return false;
        }
        item = Json::count(found != images.end() ? found - images.begin() : appendToList(root, "images", item));
        item.key = "source";
        return true;
    });
}

/// Returns whether `info` has its texture again.
bool placeTexture(Json& info, Json& root)
{
    Json texture = info[descriptionKey];
    info.set(descriptionKey, {});
    if (isSameValue(texture, descriptionOfTexture(info["index"], root))) {
        return true;
    }
    if (texture.isNull() || !placeDescribedImages(texture, root)) {
        return false;
    }
    if (!texture["sampler"].isNull()) {
        texture.set("sampler", Json::count(findOrAppendToList(root, "samplers", texture["sampler"])));
    }
    info.set("index", Json::count(findOrAppendToList(root, "textures", texture)));
    return true;
}

void placeTextures(Json& value, Json& root, QStringList& lostMaps)
{
    std::vector<Json> kept;
    for (Json& item : value.items) {
        if (isTextureInfo(item)) {
            // An image that Burnish has added is a map's, and comes back with that.
            const bool isOwn = item[descriptionKey]["source"]["extras"][addedImageKey].isTrue();
            if (!placeTexture(item, root)) {
                lostMaps << (isOwn ? QStringList() : QStringList{item.key});
                continue;
            }
        } else if (item.key != "extras") {
            placeTextures(item, root, lostMaps);
        }
        kept.push_back(std::move(item));
    }
    value.items = std::move(kept);
}

} // namespace

void declareExtensionsIn(const Json& value, Json& root)
{
    for (const Json& item : value.items) {
        if (value.key == "extensions") {
            findOrAppendToList(root, "extensionsUsed", Json::string(item.key));
        }
        if (item.key != "extras") {
            declareExtensionsIn(item, root);
        }
    }
}

QByteArray textOfGltfMaterial(const Json& entry, const Json& root)
{
    return formatJsonOnOneLine(withTexturesDescribed(entry, root));
}

Json gltfMaterialOfText(const QByteArray& text, Json& root, QStringList& lostMaps)
try {
    Json entry = text.startsWith('{') ? parseJson(text, {}) : Json();
    placeTextures(entry, root, lostMaps);
    declareExtensionsIn(entry, root);
    return entry;
} catch (const Error&) {
    return {};
}

QStringList extensionsForLitMaterial(const Json& entry)
{
    QStringList names;
    for (const Json& extension : entry["extensions"].items) {
        if (extension.key.startsWith("KHR_materials_") && extension.key != "KHR_materials_unlit") {
            names << extension.key;
        }
    }
    return names;
}

void parkExtensions(Json& entry, const QStringList& names, const Json& root)
{
    if (names.isEmpty() || (!entry["extras"].isNull() && entry["extras"].kind != Json::Kind::Object)) {
        return;
    }
    for (const QString& name : names) {
        const Json extension = *entry["extensions"].find(name);
        if (name == "KHR_materials_pbrSpecularGlossiness") { // It has the colour, which an unlit material shows too.
            entry.ensure("pbrMetallicRoughness").set("baseColorFactor", extension["diffuseFactor"]);
            entry.ensure("pbrMetallicRoughness").set("baseColorTexture", extension["diffuseTexture"]);
        }
        entry.ensure("extras").ensure(parkedKey).set(name, withTexturesDescribed(extension, root));
        entry.ensure("extensions").set(name, {});
    }
}

void unparkExtensions(Json& entry, Json& root)
{
    Json parked = entry["extras"][parkedKey];
    if (parked.isNull()) {
        return;
    }
    QStringList unwanted;
    placeTextures(parked, root, unwanted);
    for (const Json& extension : parked.items) {
        if (entry["extensions"].find(extension.key) == nullptr) {
            entry.ensure("extensions").set(extension.key, extension);
        }
    }
    declareExtensionsIn(entry, root);
    Json extras = entry["extras"];
    extras.set(parkedKey, {});
    entry.set("extras", extras.items.empty() ? Json() : extras);
}

} // namespace burnish
