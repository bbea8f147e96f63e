#include "core/formats/native/preset_file.h"

#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/assets/map_images.h"
#include "core/formats/json/json_material.h"
#include "core/formats/json/json_patch.h"

namespace burnish {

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
    return readMaterial(root, resolver, headerKeys).values;
}

QByteArray formatPreset(const Material& material, const QString& path)
{
    return withHeader(presetFormat,
                      materialToJson(material, path.isEmpty() ? PathSpelling(std::identity()) : relativeTo(path)));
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
    const auto reformat = [&](const QByteArray& content) {
        Report unwanted;
        return formatPreset(parsePreset(content, path, unwanted), path);
    };
    WritePlan plan;
    const QByteArray fresh = formatPreset(withImagesUnpacked(plan, material, path, model), path);
    plan.replaceText(path, stored ? patchedToMatch(*stored, fresh, reformat) : fresh, stored);
    return plan;
}

} // namespace burnish
