#include "core/io/open_file.h"

#include "core/base/error.h"
#include "core/io/files.h"
#include "core/io/map_images.h"
#include "core/io/model_file.h"
#include "core/io/preset_file.h"
#include "core/io/scene_file.h"

#include <QSet>

namespace burnish {
namespace {

Imported readModelOfScene(const QString& model, const QString& scenePath, Progress& progress)
{
    if (const FileKind kind = kindOfFile(model); kind == FileKind::Scene || kind == FileKind::Preset) {
        throw Error(scenePath, tr("model must be a model or an MTL, not %1.").arg(model));
    }
    try {
        return readModel(model, progress);
    } catch (const Error& error) {
        throw Error(scenePath, tr("Its model cannot be opened. %1").arg(error.message()));
    }
}

void reportIdleOverrides(OpenedFile& opened)
{
    QSet<QString> names{everyMaterial};
    for (const Material& material : opened.stage.model->materials) {
        names << material.name;
    }
    for (const MaterialOverride& replacement : opened.stage.overrides) {
        if (!names.contains(replacement.target)) {
            opened.report.push_back({ReportLine::LeftOut,
                                     {opened.path},
                                     replacement.target,
                                     tr("The model has no material of that name. Its values are kept on saving.")});
        }
    }
}

} // namespace

FileKind kindOfFile(const QString& path)
{
    static const QHash<QString, FileKind> kinds{
        {"mtl", FileKind::Library}, {"bmat", FileKind::Preset}, {"bscene", FileKind::Scene}};
    return path.startsWith(builtinPrefix) ? FileKind::Shape : kinds.value(extensionOf(path), FileKind::Model);
}

OpenedFile openFile(const QString& path, Progress& progress)
{
    const FileKind kind = kindOfFile(path);
    OpenedFile opened{kind == FileKind::Shape ? path : absolutePath(path)};
    SceneFile file;
    std::optional<Material> preset;
    if (kind == FileKind::Scene) {
        file = readScene(opened.path, opened.report);
    } else if (kind == FileKind::Preset) {
        preset = readPreset(opened.path, opened.report);
    } else {
        file.scene.model = opened.path;
    }

    Imported imported = kind == FileKind::Scene ? readModelOfScene(file.scene.model, opened.path, progress)
                                                : readModel(file.scene.model, progress);
    Stage& stage = opened.stage;
    stage.scene = std::move(file.scene);
    stage.scene.up = kind == FileKind::Scene ? stage.scene.up : imported.up;
    stage.overrides = std::move(file.overrides);
    stage.materials = preset ? std::vector{*preset} : applyOverrides(imported.model.materials, stage.overrides);
    stage.model = std::make_shared<const Model>(std::move(imported.model));
    stage.images = std::move(imported.images);
    opened.report.insert(opened.report.begin(), imported.report.begin(), imported.report.end());

    reportIdleOverrides(opened);
    loadMapImages(stage.materials, *stage.model, stage.images, opened.report, progress);
    opened.report = withoutStaleImageLines(std::move(opened.report), stage.materials);
    progress.advance(1);
    return opened;
}

} // namespace burnish
