#include "core/formats/gltf/gltf_references.h"

#include <QRegularExpression>

#include <algorithm>

namespace burnish {
namespace {

template <class IsWanted>
void collectMembers(Json& value, const IsWanted& isWanted, std::vector<Json*>& found)
{
    for (Json& item : value.items) {
        if (isWanted(item)) {
            found.push_back(&item);
        } else if (item.key != "extras") {
            collectMembers(item, isWanted, found);
        }
    }
}

/// These name no material, and their textures, images and buffer views only in the usual way.
bool isKnownExtension(const QString& name)
{
    static const QRegularExpression known(
        "^(KHR_materials_|KHR_texture_|KHR_xmp|EXT_texture_(webp|avif)$|MSFT_texture_dds$|KHR_lights_punctual$|KHR_"
        "draco_mesh_compression$|(EXT|KHR)_meshopt_compression$|EXT_mesh_gpu_instancing$)");
    return name.contains(known);
}

void collectUnknownNumbers(const Json& value, bool isUnknown, std::set<std::size_t>& numbers)
{
    if (const std::optional<std::size_t> number = isUnknown ? value.toIndex() : std::nullopt) {
        numbers.insert(*number);
    }
    for (const Json& item : value.items) {
        if (item.key != "extras" && !(isUnknown && isTextureInfo(item))) {
            collectUnknownNumbers(item, isUnknown || (value.key == "extensions" && !isKnownExtension(item.key)),
                                  numbers);
        }
    }
}

} // namespace

bool isTextureInfo(const Json& member)
{
    return member.key.endsWith("texture", Qt::CaseInsensitive) && member["index"].toIndex();
}

std::vector<Json*> textureInfosIn(Json& value)
{
    std::vector<Json*> infos;
    collectMembers(value, isTextureInfo, infos);
    return infos;
}

std::vector<Json*> indicesNamed(const QString& key, Json& value)
{
    std::vector<Json*> indices;
    collectMembers(
        value, [&](const Json& member) { return member.key == key && member.toIndex(); }, indices);
    return indices;
}

std::set<std::size_t> numbersInUnknownExtensions(const Json& root, const std::set<std::size_t>& ignoredMaterials)
{
    std::set<std::size_t> numbers;
    for (const Json& list : root.items) {
        if (list.key != "materials" && list.key != "extras") {
            collectUnknownNumbers(list, false, numbers);
        }
    }
    for (std::size_t index = 0; const Json& material : root["materials"].items) {
        if (!ignoredMaterials.contains(index++)) {
            collectUnknownNumbers(material, false, numbers);
        }
    }
    return numbers;
}

void removeFromList(Json& root, const char* list, const std::set<std::size_t>& indices,
                    const std::vector<Json*>& references)
{
    if (indices.empty()) {
        return;
    }
    const std::vector<std::size_t> gone(indices.begin(), indices.end());
    for (Json* reference : references) {
        const std::size_t index = reference->toIndex().value_or(0);
        reference->text = QString::number(index - (std::ranges::lower_bound(gone, index) - gone.begin()));
    }
    std::vector<Json>& entries = root.ensure(list, Json::array()).items;
    std::size_t index = 0;
    std::erase_if(entries, [&](const Json& /*entry*/) { return indices.contains(index++); });
    if (entries.empty()) {
        root.set(list, {});
    }
}

} // namespace burnish
