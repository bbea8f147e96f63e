#include "core/formats/native/native_formats.h"

#include "core/assets/files.h"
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
    return {{path}, {}, planPreset(path, file.stage.materials[options.material.value_or(0)], *file.stage.model)};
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
    return {planScene(file.path, file.stage, file.content), tr("Saved the scene %1").arg(file.path)};
}

ExportPlan exportScene(const OpenedFile& file, const QString& path, const ExportOptions& /*options*/)
{
    if (file.models.size() > 1) {
        throw Error(path, tr("A scene names one model, and several are open."));
    }
    return {{path}, {}, planScene(path, file.stage)};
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
