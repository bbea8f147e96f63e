#include "core/formats/open_file.h"

#include "core/assets/files.h"
#include "core/assets/map_images.h"
#include "core/assets/shader_files.h"
#include "core/base/error.h"
#include "core/edit/scene_edits.h"
#include "core/formats/deferred_maps.h"
#include "core/formats/load_model.h"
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
    std::ranges::move(reportMisfits(stage.unappliedEdits.assignments, opened.path), std::back_inserter(opened.report));
}

/// A material that `earlier` has under the same original name keeps its id.
std::vector<MaterialRecord> recordsOf(const Imported& imported, const EditableStage& earlier)
{
    QHash<QString, MaterialId> ids;
    for (const MaterialRecord& record : earlier.allRecords()) {
        if (record.isInModel) {
            ids[record.original.name] = record.id;
        }
    }
    std::vector<MaterialRecord> records;
    for (const auto& [values, explicitValues, origin, guessedKeys] : imported.materials) {
        records.push_back({{.original = values,
                            .origin = origin,
                            .guessedKeys = guessedKeys,
                            .deferredMaps = origin.isUsed ? std::nullopt : std::optional(explicitValues)},
                           values,
                           ids.contains(values.name) ? ids[values.name] : newMaterialId()});
    }
    return records;
}

/// The model as its own files have it. Where `imported` has no mesh, that of `earlier` still stands.
OpenedFile modelAlone(Imported imported, const OpenedFile& earlier = {})
{
    OpenedFile opened{
        .report = std::move(imported.report), .sources = std::move(imported.sources), .renames = earlier.renames};
    EditableStage& stage = opened.stage;
    stage.setRecords(recordsOf(imported, earlier.stage));
    stage.images = std::move(imported.images);
    stage.scene.up = imported.up;
    if (imported.model.mesh.indices.empty()) {
        stage.model = earlier.stage.model;
        stage.baseModel = earlier.stage.baseModel;
        stage.originalAssignments = earlier.stage.originalAssignments;
        return opened;
    }
    if (earlier.stage.model && formatOf(imported.path).info().holdsMaterials) {
        // Undo can bring back a map whose image a save has left unused.
        QMap<QString, QByteArray> images = earlier.stage.model->embeddedImages;
        images.insert(imported.model.embeddedImages);
        imported.model.embeddedImages = images;
    }
    stage.model = std::make_shared<const Model>(std::move(imported.model));
    if (stage.model->shape.isEmpty()) {
        stage.baseModel = stage.model;
        stage.originalAssignments =
            stage.model->mesh.layout.materials.mapped([&](std::size_t index) { return stage.materials.idOf(index); });
    }
    return opened;
}

/// Applies to what `modelAlone` gave all that the file at `path` says.
OpenedFile assemble(const QString& path, StoredFile stored, OpenedFile opened, const Progress& progress)
{
    opened.path = path;
    opened.content = std::move(stored.content);
    opened.report.insert(opened.report.end(), stored.report.begin(), stored.report.end());
    EditableStage& stage = opened.stage;
    stored.scene.up = formatOf(path).info().hasScene ? stored.scene.up : stage.scene.up;
    stage.scene = std::move(stored.scene);
    followRenames(stored.materials, stage.scene.panes, stage, opened.renames);
    const StructureEdits withheld =
        opened.lacksModel ? std::exchange(stored.materials.structure, {}) : StructureEdits();
    applyStoredEdits(stage, stored.materials);
    if (stored.soleMaterial) {
        stage.materials.edit(0) = *stored.soleMaterial;
    }
    stage.markMaterialsSaved();
    stage.followAssignments();
    stage.followCoarseness();
    reportIdleEdits(opened);
    if (opened.lacksModel) {
        stage.unappliedEdits = withheld;
    }

    loadShaders(stage);
    loadNeededMaps(opened, progress);
    loadMapImages(stage.allMaterials(), *stage.model, stage.images, opened.report, progress);
    opened.report = withoutStaleImageLines(std::move(opened.report), stage.materials.values());
    progress.advance(1);
    return opened;
}

/// With `placeholderNames`, a model that cannot be opened is no failure.
OpenedFile withModel(const QString& path, const StoredFile& stored, const MaterialOverrides* placeholderNames,
                     const Progress& progress, const OpenedFile& earlier = {})
{
    const QString& model = stored.scene.model;
    if (!formatOf(model).info().isModel()) {
        throw Error(path, tr("model must be a model or an MTL, not %1.").arg(model));
    }
    try {
        return assemble(path, stored, modelAlone(readModel(model, progress), earlier), progress);
    } catch (const Error& error) {
        if (placeholderNames == nullptr) {
            throw model == path ? error : Error(path, tr("Its model cannot be opened. %1").arg(error.message()));
        }
        OpenedFile placeholder = modelAlone(placeholderModel(error, model, *placeholderNames));
        placeholder.lacksModel = true;
        return assemble(path, stored, std::move(placeholder), progress);
    }
}

/// The maps that have been needed once are not deferred again, so that both sides of a merge are settled alike.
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

} // namespace

OpenedFile openFile(const QString& path, const Progress& progress, MissingModel missing)
{
    const QString absolute = isBuiltIn(path) ? path : absolutePath(path);
    const StoredFile stored = formatOf(absolute).read(absolute);
    const bool allowsPlaceholder = formatOf(path).info().hasScene && missing == MissingModel::UsePlaceholder;
    return withModel(absolute, stored, allowsPlaceholder ? &stored.materials.overrides : nullptr, progress);
}

OpenedFile reopenFile(const OpenedFile& earlier, const QStringList& changed, const Progress& progress)
{
    const EditableStage& old = earlier.stage;
    StoredFile stored = formatOf(earlier.path).read(earlier.path);
    QString& model = stored.scene.model;
    const bool isShape = isBuiltIn(model) && model == earlier.path;
    model = !formatOf(earlier.path).info().savesScene() || earlier.isRelocated ? old.scene.model : model;

    const QStringList geometry = QStringList{model} + earlier.sources.dependencies;
    const bool isSameModel = model == old.scene.model && !earlier.lacksModel;
    const bool isLibrary = !isBuiltIn(model) && !formatOf(model).info().hasGeometry;
    const bool hasOtherMaterials =
        formatOf(model).info().holdsMaterials && FileVersion::of(model) != earlier.sources.version;
    const bool meshStands =
        isSameModel && !hasOtherMaterials &&
        (isLibrary || std::ranges::none_of(geometry, [&](const QString& file) { return changed.contains(file); }));
    OpenedFile opened;
    if (meshStands && !isLibrary) {
        ImageSet images = old.images;
        images.removeIf(
            [&](const ImageSet::iterator& image) { return image->isNull() || changed.contains(image.key()); });
        opened =
            assemble(earlier.path, stored, modelAlone(rereadMaterials(earlier, images, progress), earlier), progress);
    } else {
        const MaterialOverrides named = sceneFileOf(old).materials.overrides;
        opened = withModel(earlier.path, stored, earlier.lacksModel ? &named : nullptr, progress, earlier);
    }
    if (meshStands && !old.baseModel) {
        opened.stage.model = old.model;
    }
    if (isShape) {
        // A shape has no file that could have changed, so it keeps the material that it was opened with.
        for (const MaterialRecord& record : old.allRecords()) {
            if (record.isInModel) {
                opened.stage.materials.edit(0) = record.saved;
            }
        }
        opened.stage.markMaterialsSaved();
    }
    opened.isRelocated = earlier.isRelocated;
    loadMapsAsBefore(opened, old, progress);
    keepLastGoodImages(opened, old, progress);
    return opened;
}

OpenedFile reopenAfterSave(OpenedFile file, const SavePlan& plan, const Progress& progress)
{
    EditableStage& stage = file.stage;
    ModelSources& sources = file.sources;
    QHash<QString, QString> renames;
    QSet<QString> inLibraries;
    std::vector<MaterialRecord> records = stage.records();
    for (std::size_t index = 0; index < plan.origins.size(); ++index) {
        MaterialRecord& record = records[index];
        record.origin = plan.origins[index];
        record.isInModel = true;
        if (!record.origin.library.isEmpty()) {
            inLibraries << record.original.name;
        }
        if (record.isRenamed()) {
            renames[std::exchange(record.original.name, record.values.name)] = record.values.name;
        }
    }
    for (QString& name : file.renames) {
        name = renames.value(name, name);
    }
    file.renames.insert(renames);
    stage.setRecords(records);
    stage.originalAssignments = stage.assignments;
    stage.baseModel = stage.baseModel ? stage.model : nullptr;

    QStringList changed = plan.writes.paths();
    if (changed.contains(plan.libraryForNew) && !sources.libraries.contains(plan.libraryForNew)) {
        sources.libraries << plan.libraryForNew;
    }
    if (!formatOf(stage.scene.model).info().holdsMaterials && changed.removeOne(stage.scene.model)) {
        sources.version = FileVersion::of(stage.scene.model);
        sources.libraryForNew = plan.libraryForNew;
        sources.namesLibrary = sources.namesLibrary || sources.libraries.contains(plan.libraryForNew);
        std::erase_if(sources.ownReport, [&](const ReportLine& line) { return inLibraries.contains(line.material); });
    }
    return reopenFile(file, changed, progress);
}

OpenedFile openForWork(const QString& path, const SceneFile& work, const Progress& progress)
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
    OpenedFile opened = withModel(isModelItself ? work.scene.model : path, stored, &work.materials.overrides, progress);
    opened.isRelocated = isRelocated && format.savesScene();
    return opened;
}

} // namespace burnish
