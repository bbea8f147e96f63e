#include "core/library/presets.h"

#include "core/assets/built_in_textures.h"
#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/assets/map_images.h"
#include "core/base/error.h"
#include "core/base/resources.h"
#include "core/base/text.h"
#include "core/formats/json/json_material.h"
#include "core/formats/native/preset_file.h"
#include "core/formats/registry.h"

#include <QDir>

namespace burnish {
namespace {

std::vector<Preset> builtinPresets()
{
    const QString name = "presets.json";
    const Json json = parseJson(readResource(name), name);
    Report unwanted;
    PathResolver resolver({});
    std::vector<Preset> presets;
    for (const JsonCursor& category : JsonCursor(json, name, unwanted).members()) {
        for (const JsonCursor& entry : category.elements()) {
            presets.push_back({readMaterial(entry, resolver).values, category.json().key});
        }
    }
    return presets;
}

QString pathOfOwn(const QString& name)
{
    return presetFolder() + '/' + safeFileName(name) + ".bmat";
}

} // namespace

QString presetFolder()
{
    return dataFolder("presets");
}

QString categoryLabel(const QString& category)
{
    static const QHash<QString, QString> labels{
        {"Classic", tr("Classic")}, {"Metal", tr("Metal")},      {"Wood", tr("Wood")}, {"Paint", tr("Paint")},
        {"Ceramic", tr("Ceramic")}, {"Fabric", tr("Fabric")},    {"Skin", tr("Skin")}, {"Water", tr("Water")},
        {"Glass", tr("Glass")},     {"Textured", tr("Textured")}};
    return category == ownCategory ? tr("My Presets") : labels.value(category, category);
}

Material readNamedPreset(const QString& path, Report& report)
{
    Material material = readPreset(path, report);
    material.name = material.name == Material().name ? QFileInfo(path).completeBaseName() : material.name;
    return material;
}

std::vector<Preset> allPresets(Report& report)
{
    std::vector<Preset> presets = builtinPresets();
    for (const QFileInfo& file : QDir(presetFolder()).entryInfoList({"*.bmat"}, QDir::Files)) {
        try {
            presets.push_back({readNamedPreset(file.filePath(), report), ownCategory, file.filePath()});
        } catch (const Error& error) {
            report.push_back({.kind = ReportLine::LeftOut, .place = {file.filePath()}, .text = error.cause()});
        }
    }
    return presets;
}

std::vector<Preset> inBrowsingOrder(std::vector<Preset> presets)
{
    std::ranges::stable_sort(presets, {}, [](const Preset& preset) {
        return std::pair(preset.category != ownCategory, preset.category == "Classic");
    });
    return presets;
}

Material presetNamed(const QString& nameOrFile, Report& report)
{
    if (!formatOf(nameOrFile).hasOneMaterial()) {
        Report ofOthers;
        for (const Preset& preset : allPresets(ofOthers)) {
            if (preset.material.name.compare(nameOrFile, Qt::CaseInsensitive) == 0) {

                return preset.material;
            }
        }
        if (!QFileInfo::exists(nameOrFile)) {
            throw Error(nameOrFile, tr("There is no such preset or file. \"burnish presets\" lists the library."));
        }
    }
    return readPreset(absolutePath(nameOrFile), report);
}

QString addPreset(const Material& original, const Model& model)
{
    Material material = original;
    QDir().mkpath(presetFolder() + "/images");
    const QString images = absolutePath(presetFolder() + "/images");
    WritePlan plan;
    for (TextureMap& map : material.maps.items) {
        if (map.isSet() && !isBuiltInTexture(map.file)) {
            map.file = planImageCopy(plan, images, {}, map.file, model);
        }
    }
    QString path = plan.addUnderFreeName(pathOfOwn(material.name), formatPreset(material, pathOfOwn(material.name)));
    commit(plan);
    return path;
}

QString renamePreset(const Preset& preset, const QString& name)
{
    Report unwanted;
    const QByteArray stored = readFile(preset.file, limits::textBytes);
    Material material = parsePreset(stored, preset.file, unwanted);
    material.name = name;
    commit(planPreset(preset.file, material, {}, stored));
    return QFile::rename(preset.file, pathOfOwn(name)) ? pathOfOwn(name) : preset.file;
}

void deletePreset(const Preset& preset)
{
    if (QFile file(preset.file); !QFile::moveToTrash(preset.file) && !file.remove()) {
        throw Error(preset.file, tr("The file cannot be deleted: %1.").arg(file.errorString()));
    }
}

} // namespace burnish
