#include "core/formats/open_file.h"

#include "core/assets/environment_files.h"
#include "core/assets/files.h"
#include "core/assets/map_images.h"
#include "core/assets/shader_files.h"
#include "core/base/error.h"
#include "core/edit/scene_edits.h"
#include "core/formats/deferred_maps.h"
#include "core/formats/registry.h"

#include <QSet>

namespace burnish {
namespace {

StoredFile readStored(const QString& path)
{
    const auto read = formatOf(path).reader.readStored;
    return read != nullptr ? read(path) : StoredFile{.scene = {.model = path}};
}

void reportIdleEdits(OpenedFile& opened)
{
    const EditableStage& stage = opened.stage;
    QSet<QString> names{everyMaterial};
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        names << overrideTargetOf(stage.materials.originalNameOf(index));
    }
    for (const MaterialOverride& replacement : stage.overrides) {
        if (!names.contains(replacement.target)) {
            opened.report.push_back({ReportLine::LeftOut,
                                     {opened.path},
                                     replacement.target,
                                     tr("The model has no material of that name. Its values are kept on saving.")});
        }
    }
    std::ranges::move(reportUnappliedAssignments(stage.unappliedEdits.assignments, opened.path),
                      std::back_inserter(opened.report));
}

/// Applies all that the file at `path` says of its model.
OpenedFile assemble(const QString& path, StoredFile stored, LoadedModel model, const Progress& progress)
{
    OpenedFile opened{path, static_cast<const ModelFile&>(model), std::move(model.stage), std::move(model.report)};
    opened.content = std::move(stored.content);
    opened.report.insert(opened.report.end(), stored.report.begin(), stored.report.end());
    EditableStage& stage = opened.stage;
    stored.scene.up = formatOf(path).hasScene() ? stored.scene.up : stage.scene.up;
    stage.scene = std::move(stored.scene);
    followRenames(stored.materials, stage.scene.panes, stage, opened.model.renames);
    const StructureEdits withheld =
        opened.lacksModel() ? std::exchange(stored.materials.structure, {}) : StructureEdits();
    applyStoredEdits(stage, stored.materials);
    if (stored.soleMaterial) {
        stage.materials.edit(0) = *stored.soleMaterial;
    }
    stage.markMaterialsSaved();
    stage.followAssignments();
    stage.followCoarseness();
    reportIdleEdits(opened);
    if (opened.lacksModel()) {
        stage.unappliedEdits = withheld;
    }

    loadShaders(stage);
    loadEnvironment(stage, opened.report);
    loadNeededMaps(opened, progress);
    loadMapImages(stage.allMaterials(), *stage.model, stage.images, opened.report, progress);
    opened.report = withoutStaleImageLines(std::move(opened.report), stage.materials.values());
    progress.advance(1);
    return opened;
}

/// Calls `load` for the `model` that the file at `path` names. With `placeholderNames`, a failure gives a placeholder.
LoadedModel loadNamedModel(const QString& path, const QString& model, const MaterialOverrides* placeholderNames,
                           const std::function<LoadedModel()>& load)
{
    if (!formatOf(model).isModel()) {
        throw Error(path, tr("model must be a model or an MTL, not %1.").arg(model));
    }
    try {
        return load();
    } catch (const Error& error) {
        if (placeholderNames == nullptr) {
            throw formatOf(path).isModel()
                ? error
                : Error(path, tr("The scene's model cannot be opened. %1").arg(error.message()));
        }
        return placeholderModel(model, error, *placeholderNames);
    }
}

OpenedFile openStored(const QString& path, const StoredFile& stored, const MaterialOverrides* placeholderNames,
                      const Progress& progress)
{
    const Scene& scene = stored.scene;
    const auto load = [&] { return loadModel(scene.model, scene.importer, progress); };
    return assemble(path, stored, loadNamedModel(path, scene.model, placeholderNames, load), progress);
}

/// The maps that have been needed once are not deferred again, so that both sides of a merge have had the same rules
/// applied.
void loadMapsAsBefore(OpenedFile& opened, const EditableStage& earlier, const Progress& progress)
{
    std::vector<MaterialId> loaded;
    for (std::size_t index = 0; index < earlier.materials.size(); ++index) {
        if (!earlier.stateOf(index).deferredMaps) {
            loaded.push_back(earlier.materials.idOf(index));
        }
    }
    loadDeferredMaps(opened, opened.stage.materials.indicesOf(loaded), progress);
}

/// Brings back the images of `earlier` that could not be read this time.
void keepLastGoodImages(OpenedFile& opened, const EditableStage& earlier, const Progress& progress)
{
    ImageSet& images = opened.stage.images;
    Report unwanted;
    loadMapImages(earlier.allMaterials(), *opened.stage.model, images, unwanted, progress);
    for (auto image = images.begin(); image != images.end(); ++image) {
        *image = image->isNull() ? earlier.images.value(image.key()) : *image;
    }
}

/// A shape has no file that could have changed, so it keeps the material that it was opened with.
void keepMaterialOfShape(EditableStage& fresh, const EditableStage& earlier)
{
    for (const MaterialRecord& record : earlier.allRecords()) {
        if (record.isInModel) {
            fresh.materials.edit(0) = record.saved;
        }
    }
    fresh.markMaterialsSaved();
}

/// The one way to read an open file again. `model` is that of `earlier`.
OpenedFile reopen(const OpenedFile& earlier, const LoadedModel& model, const QStringList& changed, Fallback fallback,
                  const Progress& progress)
{
    const EditableStage& old = earlier.stage;
    StoredFile stored = readStored(earlier.path);
    Scene& scene = stored.scene;
    if (!formatOf(earlier.path).savesScene() || earlier.isRelocated) {
        scene.takeModelOf(old.scene);
    }
    const MaterialOverrides named = earlier.lacksModel() ? sceneFileOf(old).materials.overrides : MaterialOverrides();
    const bool isStillNamed = scene.model == old.scene.model && scene.importer == old.scene.importer;
    LoadedModel fresh = loadNamedModel(earlier.path, scene.model, model.isMissing ? &named : nullptr, [&] {
        return isStillNamed && !model.isMissing ? reloadModel(model, changed, fallback, progress)
                                                : loadModel(scene.model, scene.importer, progress, model);
    });

    OpenedFile opened = assemble(earlier.path, stored, std::move(fresh), progress);
    opened.isRelocated = earlier.isRelocated;
    if (formatOf(earlier.path).content == FileContent::Shape) {
        keepMaterialOfShape(opened.stage, old);
    }
    loadMapsAsBefore(opened, old, progress);
    keepLastGoodImages(opened, old, progress);
    return opened;
}

} // namespace

OpenedFile openFile(const QString& path, const Progress& progress, MissingModel missing,
                    std::optional<Importer> importer)
{
    const QString absolute = isBuiltIn(path) ? path : absolutePath(path);
    StoredFile stored = readStored(absolute);
    const bool isOverruled = importer && std::exchange(stored.scene.importer, *importer) != *importer;
    const bool allowsPlaceholder = formatOf(path).hasScene() && missing == MissingModel::UsePlaceholder;
    OpenedFile opened =
        openStored(absolute, stored, allowsPlaceholder ? &stored.materials.overrides : nullptr, progress);
    opened.isRelocated = isOverruled && formatOf(path).savesScene();
    return opened;
}

OpenedFile reopenFile(const OpenedFile& earlier, const QStringList& changed, const Progress& progress,
                      Fallback fallback)
{
    return reopen(earlier, earlier.loadedModel(), changed, fallback, progress);
}

OpenedFile reopenAfterSave(const OpenedFile& file, const SavePlan& plan, const Progress& progress)
{
    LoadedModel model = file.loadedModel();
    QStringList written = plan.writes.paths();
    noteSaved(model, plan, written);
    return reopen(file, model, written, Fallback::None, progress);
}

OpenedFile openForWork(const QString& path, const SceneFile& work, const Progress& progress)
{
    StoredFile stored;
    try {
        stored = readStored(path);
    } catch (const Error& error) {
        stored.report.push_back({.kind = ReportLine::Missing, .place = {path}, .text = error.cause()});
    }
    const Format& format = formatOf(path);
    const bool isRelocated = stored.scene.model != work.scene.model || stored.scene.importer != work.scene.importer;
    stored.scene.takeModelOf(work.scene);
    const bool isModelItself = format.isModel() && !isBuiltIn(path);
    OpenedFile opened =
        openStored(isModelItself ? work.scene.model : path, stored, &work.materials.overrides, progress);
    opened.isRelocated = isRelocated && format.savesScene();
    return opened;
}

} // namespace burnish
