#include "core/formats/json/json_material.h"

#include "core/assets/built_in_textures.h"
#include "core/assets/files.h"
#include "core/assets/map_images.h"
#include "core/base/text.h"
#include "core/scene/scene.h"

#include <QDir>

namespace burnish {
namespace {

TextureMap readMap(const JsonCursor& object, PathResolver& resolver)
{
    TextureMap map;
    if (object.json().kind == Json::Kind::Null) {
        return map;
    }
    readFields(object, map);
    if (!map.isSet()) {
        object.refuse(tr("an object with a \"file\", or null"));
    }
    const QString asWritten = QDir::cleanPath(QDir(folderOf(object.file())).filePath(map.file));
    const bool isUsersFile = QFileInfo(asWritten).isFile() && !isBuiltInTexture(asWritten);
    if (const QString builtIn = findBuiltInTexture(isBuiltIn(map.file) ? map.file : asWritten);
        !builtIn.isEmpty() && !isUsersFile) {
        map.file = builtIn;
    } else if (!map.file.startsWith(embeddedPrefix)) {
        map.file =
            reportedImagePath(resolver.find(map.file, folderOf(object.file())), {object.file()}, {}, object.report());
    }
    return map;
}

template <class Owner>
Json ownerToJson(const Owner& owner, OptionalFields optionalFields)
{
    return fieldsToJson<Owner>(owner, [&](const Field<Owner>& field) {
        return optionalFields == OptionalFields::Always || isWorthWriting(owner)(field);
    });
}

Json mapsToJson(const MaterialOverride& replacement, const PathSpelling& spell, OptionalFields optionalFields)
{
    Json maps = Json::object();
    for (const MapSlot slot : mapSlots) {
        TextureMap map = replacement.values.maps[slot];
        if (replacement.replacesMap[slot] && map.isSet()) {
            map.file = spell(map.file);
            maps.add(describe(slot).key, ownerToJson(map, optionalFields));
        } else if (replacement.replacesMap[slot]) {
            maps.add(describe(slot).key, {});
        }
    }
    addUnknown(maps, replacement.values.unknownMaps);
    return maps;
}

} // namespace

MaterialOverride readMaterial(const JsonCursor& object, PathResolver& resolver, const QStringList& otherKeys)
{
    MaterialOverride result{.target = object.json().key};
    result.keys = readFields(object, result.values, otherKeys + QStringList{"maps"});
    if (const std::optional<JsonCursor> maps = object.member("maps")) {
        for (const MapSlot slot : mapSlots) {
            if (const std::optional<JsonCursor> map = maps->member(describe(slot).key)) {
                result.values.maps[slot] = readMap(*map, resolver);
                result.replacesMap[slot] = true;
            }
        }
        result.values.unknownMaps =
            maps->unknownMembers([](const QString& key) { return findMapSlot(key).has_value(); });
    }
    return result;
}

MaterialOverrides readOverrides(const JsonCursor& root, const QString& key)
{
    MaterialOverrides overrides;
    if (const std::optional<JsonCursor> materials = root.member(key)) {
        PathResolver resolver(folderOf(root.file()));
        for (const JsonCursor& entry : materials->members()) {
            overrides.push_back(readMaterial(entry, resolver));
        }
    }
    return overrides;
}

PathSpelling relativeTo(const QString& file)
{
    return [folder = QDir(folderOf(file))](const QString& path) {
        if (!QDir::isAbsolutePath(path)) {
            return path; // An embedded image, a built-in shape, or a path of another system.
        }
        const QString relative = folder.relativeFilePath(path);
        // On Windows, a path on another drive stays absolute.
        return relative.section('/', 0, 0).contains(':') && QDir::isRelativePath(relative) ? "./" + relative : relative;
    };
}

PathSpelling spellingInOwnFile(const QString& file)
{
    return [relative = relativeTo(file)](const QString& path) {
        return isBuiltInTexture(path) ? nameOfBuiltInTexture(path) : relative(path);
    };
}

Json materialToJson(const Material& material, const PathSpelling& spell, OptionalFields optionalFields)
{
    MaterialOverride whole{.values = material};
    for (const MapSlot slot : mapSlots) {
        whole.replacesMap[slot] = material.maps[slot].isSet();
    }
    return ownerToJson(material, optionalFields).add("maps", mapsToJson(whole, spell, optionalFields));
}

Json overrideToJson(const MaterialOverride& replacement, const PathSpelling& spell)
{
    Json object = fieldsToJson<Material>(replacement.values,
                                         [&](const FieldInfo& field) { return replacement.keys.contains(field.key); });
    if (Json maps = mapsToJson(replacement, spell, OptionalFields::UnlessDefault); !maps.items.empty()) {
        object.add("maps", std::move(maps));
    }
    return object;
}

Json overridesToJson(const MaterialOverrides& overrides, const PathSpelling& spell)
{
    Json materials = Json::object();
    for (const MaterialOverride& replacement : overrides) {
        materials.add(replacement.target, overrideToJson(replacement, spell));
    }
    return materials;
}

} // namespace burnish
