#include "core/formats/native/native_formats.h"

#include "core/assets/built_in_textures.h"
#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/formats/native/examples.h"
#include "core/formats/native/preset_file.h"
#include "core/formats/native/scene_file.h"

namespace burnish {

StoredFile readPresetFile(const QString& path)
{
    const QByteArray content = readFile(path, limits::textBytes);
    StoredFile stored{.content = content};
    stored.soleMaterial = parsePreset(content, path, stored.report);
    return stored;
}

SavePlan planPresetSave(const OpenedFile& file)
{
    return {planPreset(file.path, file.stage.materials.front(), *file.stage.model, file.content),
            tr("Saved the preset %1").arg(file.path)};
}

ExportPlan exportPreset(const OpenedFile& file, const QString& path, const ExportOptions& options)
{
    const Material& material = file.stage.materials[options.material.value_or(0)];
    if (options.packsImages) {
        return {{path}, {}, planPackedPreset(path, material, *file.stage.model)};
    }
    ExportPlan plan{{path}, {}, planPreset(path, material, *file.stage.model)};
    if (std::ranges::any_of(material.maps.items,
                            [](const TextureMap& map) { return map.isSet() && !isBuiltInTexture(map.file); })) {
        plan.leftOut.push_back(
            {.kind = ReportLine::LeftOut,
             .place = {path},
             .text =
                 tr("The preset only names its images. To send it to someone, add --pack, which puts them inside.")});
    }
    return plan;
}

StoredFile readSceneFile(const QString& path)
{
    const QByteArray content = readFile(path, limits::textBytes);
    Report report;
    const SceneFile file = parseScene(content, path, report);
    return {.scene = file.scene, .materials = file.materials, .report = report, .content = content};
}

SavePlan planSceneSave(const OpenedFile& file)
{
    return {planScene(file.path, sceneFileOf(file.stage), file.content), tr("Saved the scene %1").arg(file.path)};
}

ExportPlan exportScene(const OpenedFile& file, const QString& path, const ExportOptions& /*options*/)
{
    return {{path}, {}, planScene(path, sceneFileOf(file.stage))};
}

StoredFile readExampleScene(const QString& path)
{
    const SceneFile file = readExample(path);
    return {file.scene, file.materials};
}

std::optional<Imported> readShape(const QString& path, const Progress& /*progress*/)
{
    Imported imported(path);
    imported.model = shapeModel(path);
    while (imported.materials.size() < imported.model.mesh.materialRanges.size()) {
        imported.add({.name = imported.claimName(Material().name)});
    }
    return imported;
}

} // namespace burnish
