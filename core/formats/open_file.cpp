#include "core/formats/open_file.h"

#include "core/assets/files.h"
#include "core/assets/map_images.h"
#include "core/base/error.h"
#include "core/formats/model_file.h"
#include "core/formats/registry.h"

#include <QSet>

namespace burnish {
namespace {

/// The ball, with a material for each that `overrides` names, so that they can still be seen and edited.
Imported placeholderModel(const Error& failure, const QString& model, const MaterialOverrides& overrides)
{
    Imported placeholder(model);
    placeholder.model = shapeModel(Scene().model);
    for (const MaterialOverride& replacement : overrides) {
        placeholder.add({.name = placeholder.claimName(replacement.target)});
    }
    if (overrides.empty()) {
        placeholder.add({.name = everyMaterial});
    }
    placeholder.report.push_back(
        {.kind = ReportLine::Missing,
         .place = {model},
         .text = tr("%1 The ball stands in for the model, and all edits are kept.").arg(failure.cause())});
    return placeholder;
}

void reportIdleOverrides(OpenedFile& opened)
{
    QSet<QString> names{everyMaterial};
    for (std::size_t index = 0; index < opened.stage.materials.size(); ++index) {
        names << overrideTargetOf(opened.stage.materials.record(index).original.name);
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

MaterialTable materialTableOf(const Imported& imported, const StoredFile& stored)
{
    const std::vector<Material> saved = stored.soleMaterial
                                            ? std::vector{*stored.soleMaterial}
                                            : applyOverrides(imported.materialValues(), stored.overrides);
    MaterialTable table;
    for (std::size_t index = 0; index < saved.size(); ++index) {
        const ImportedMaterial& material = imported.materials[index];
        table.append({.values = saved[index],
                      .original = material.values,
                      .saved = saved[index],
                      .mergeBase = saved[index],
                      .origin = material.origin,
                      .guessedKeys = material.guessedKeys});
    }
    return table;
}

OpenedFile assemble(const QString& path, StoredFile stored, Imported imported, Progress& progress)
{
    OpenedFile opened{.path = path, .report = std::move(imported.report), .sources = std::move(imported.sources)};
    opened.content = std::move(stored.content);
    Stage& stage = opened.stage;
    stage.materials = materialTableOf(imported, stored);
    stage.scene = std::move(stored.scene);
    stage.scene.up = formatOf(path).info().hasScene ? stage.scene.up : imported.up;
    stage.overrides = std::move(stored.overrides);
    stage.model = std::make_shared<const Model>(std::move(imported.model));
    stage.followCoarseness();
    stage.images = std::move(imported.images);
    opened.report.insert(opened.report.end(), stored.report.begin(), stored.report.end());

    reportIdleOverrides(opened);
    loadMapImages(stage.allMaterials(), *stage.model, stage.images, opened.report, progress);
    opened.report = withoutStaleImageLines(std::move(opened.report), stage.materials.values());
    progress.advance(1);
    return opened;
}

/// With `placeholderNames`, a model that cannot be opened is no failure.
OpenedFile withModel(const QString& path, const StoredFile& stored, const MaterialOverrides* placeholderNames,
                     Progress& progress)
{
    const QString& model = stored.scene.model;
    if (!formatOf(model).info().isModel()) {
        throw Error(path, tr("model must be a model or an MTL, not %1.").arg(model));
    }
    try {
        return assemble(path, stored, readModel(model, progress), progress);
    } catch (const Error& error) {
        if (placeholderNames == nullptr) {
            throw model == path ? error : Error(path, tr("Its model cannot be opened. %1").arg(error.message()));
        }
        OpenedFile opened = assemble(path, stored, placeholderModel(error, model, *placeholderNames), progress);
        opened.lacksModel = true;
        return opened;
    }
}

/// Brings back the images of `earlier` that could not be read this time.
void keepLastGoodImages(OpenedFile& opened, const Stage& earlier, Progress& progress)
{
    ImageSet& images = opened.stage.images;
    Report unwanted;
    loadMapImages(earlier.allMaterials(), *opened.stage.model, images, unwanted, progress);
    for (auto image = images.begin(); image != images.end(); ++image) {
        *image = image->isNull() ? earlier.images.value(image.key()) : *image;
    }
}

} // namespace

OpenedFile openFile(const QString& path, Progress& progress, MissingModel missing)
{
    const QString absolute = isBuiltIn(path) ? path : absolutePath(path);
    const StoredFile stored = formatOf(absolute).read(absolute);
    const bool allowsPlaceholder = formatOf(path).info().hasScene && missing == MissingModel::UsePlaceholder;
    return withModel(absolute, stored, allowsPlaceholder ? &stored.overrides : nullptr, progress);
}

OpenedFile reopenFile(const OpenedFile& earlier, const QStringList& changed, Progress& progress)
{
    const Stage& old = earlier.stage;
    StoredFile stored = formatOf(earlier.path).read(earlier.path);
    QString& model = stored.scene.model;
    model = !formatOf(earlier.path).info().savesScene() || earlier.isRelocated ? old.scene.model : model;

    const QStringList geometry = QStringList{model} + earlier.sources.dependencies;
    const bool isSameModel = model == old.scene.model && !earlier.lacksModel;
    const bool isLibrary = !isBuiltIn(model) && !formatOf(model).info().hasGeometry;
    const bool meshStands =
        isSameModel &&
        (isLibrary || std::ranges::none_of(geometry, [&](const QString& file) { return changed.contains(file); }));
    OpenedFile opened;
    if (meshStands && !isLibrary) {
        ImageSet images = old.images;
        images.removeIf(
            [&](const ImageSet::iterator& image) { return image->isNull() || changed.contains(image.key()); });
        opened = assemble(earlier.path, stored, rereadMaterials(earlier, images, progress), progress);
    } else {
        const MaterialOverrides named = sceneFileOf(old).overrides;
        opened = withModel(earlier.path, stored, earlier.lacksModel ? &named : nullptr, progress);
    }
    opened.stage.model = meshStands ? old.model : opened.stage.model;
    opened.isRelocated = earlier.isRelocated;
    keepLastGoodImages(opened, old, progress);
    return opened;
}

OpenedFile openForWork(const QString& path, const SceneFile& work, Progress& progress)
{
    StoredFile stored;
    try {
        stored = formatOf(path).read(path);
    } catch (const Error& error) {
        stored.report.push_back({.kind = ReportLine::Missing, .place = {path}, .text = error.cause()});
    }
    const FormatInfo& format = formatOf(path).info();
    const bool isRelocated = std::exchange(stored.scene.model, work.scene.model) != work.scene.model;
    const bool isModelItself = format.isModel() && !isBuiltIn(path);
    OpenedFile opened = withModel(isModelItself ? work.scene.model : path, stored, &work.overrides, progress);
    opened.isRelocated = isRelocated && format.savesScene();
    return opened;
}

} // namespace burnish
