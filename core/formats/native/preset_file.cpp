#include "core/formats/native/preset_file.h"

#include "core/assets/built_in_textures.h"
#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/assets/map_images.h"
#include "core/assets/own_images.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/formats/json/json_material.h"
#include "core/formats/json/json_patch.h"

namespace burnish {

namespace {

const QString packedImagesKey = "images";

/// Gives each image of a packed preset a file, so that it is like any other from then on.
void unpackImages(Material& material, const JsonCursor& images)
{
    for (TextureMap& map : material.maps.items) {
        const std::optional<JsonCursor> image =
            map.file.startsWith(embeddedPrefix) ? images.member(map.file.sliced(embeddedPrefix.size())) : std::nullopt;
        if (image) {
            const QByteArray content = QByteArray::fromBase64(image->json().text.toLatin1());
            if (content.isEmpty()) {
                image->refuse(tr("an image file in Base64"));
            }
            map.file = keepOwnImage(plainImageName(map.file, content), content);
        }
    }
}

QByteArray formatPackedPreset(const Material& material, const Model& model)
{
    Json images = Json::object();
    QHash<QString, QString> names;
    const auto pack = [&](const QString& file) {
        if (!isBuiltInTexture(file) && !names.contains(file)) {
            const QByteArray content = imageContent(file, model);
            readImage(file, model); // A model can name any file as an image, and only an image may be passed on.
            QString name = plainImageName(file, content);
            while (images.find(name) != nullptr) {
                name.prepend('_');
            }
            images.add(name, Json::string(content.toBase64()));
            names[file] = embeddedPrefix + name;
        }
        return names.value(file, nameOfBuiltInTexture(file));
    };
    Json body = materialToJson(material, pack);
    body.set(packedImagesKey, images.items.empty() ? Json() : std::move(images));
    return withHeader(presetFormat, std::move(body));
}

} // namespace

Material readPreset(const QString& path, Report& report)
{
    return parsePreset(readFile(path, limits::textBytes), path, report);
}

Material parsePreset(const QByteArray& content, const QString& path, Report& report)
{
    const Json json = parseJson(content, path);
    const JsonCursor root(json, path, report);
    checkHeader(root, presetFormat);
    PathResolver resolver(folderOf(path));
    Material material = readMaterial(root, resolver, headerKeys + QStringList{packedImagesKey}).values;
    if (const std::optional<JsonCursor> images = root.member(packedImagesKey)) {
        unpackImages(material, *images);
    }
    return material;
}

QByteArray formatPreset(const Material& material, const QString& path)
{
    return withHeader(presetFormat, materialToJson(material, path.isEmpty() ? PathSpelling(std::identity())
                                                                            : spellingInOwnFile(path)));
}

Material withImagesUnpacked(WritePlan& plan, Material material, const QString& neighbour, const Model& model)
{
    for (TextureMap& map : material.maps.items) {
        map.file = unpackedBeside(plan, neighbour, map.file, model);
    }
    return material;
}

WritePlan planPreset(const QString& path, const Material& material, const Model& model,
                     const std::optional<QByteArray>& stored)
{
    const bool isPacked = stored && parseJson(*stored, path).find(packedImagesKey) != nullptr;
    const auto format = [&](const Material& values) {
        return isPacked ? formatPackedPreset(values, model) : formatPreset(values, path);
    };
    const auto reformat = [&](const QByteArray& content) {
        Report unwanted;
        return format(parsePreset(content, path, unwanted));
    };
    WritePlan plan;
    const QByteArray fresh = format(isPacked ? material : withImagesUnpacked(plan, material, path, model));
    plan.replaceText(path, stored ? patchedToMatch(*stored, fresh, reformat) : fresh, stored);
    return plan;
}

WritePlan planPackedPreset(const QString& path, const Material& material, const Model& model)
{
    WritePlan plan;
    plan.replaceText(path, formatPackedPreset(material, model));
    return plan;
}

} // namespace burnish
