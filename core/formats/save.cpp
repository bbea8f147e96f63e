#include "core/formats/save.h"

#include "core/base/error.h"
#include "core/edit/assigning.h"
#include "core/formats/joined_models.h"
#include "core/formats/native/packed_scene.h"
#include "core/formats/scene_needs.h"

namespace burnish {
namespace {

bool isAmong(const QString& file, const QStringList& files)
{
    return std::ranges::any_of(files, [&](const QString& each) { return isSameFile(file, each); });
}

/// Notes in `model` the removed materials that the scenes on `users` assign, and returns a line for each such scene.
Report keepWhatScenesAssign(LoadedModel& model, std::span<const SceneNeeds> scenes, const QStringList& users)
{
    Report lines;
    for (const SceneNeeds& scene : scenes) {
        QStringList names;
        for (const MaterialRecord& record :
             isAmong(scene.model, users) ? model.stage.removed : QList<MaterialRecord>()) {
            if (const QString& name = record.original.name;
                record.isInModel && scene.materials.contains(name) && !findMaterial(model.stage, name)) {
                model.keptMaterials.insert(record.id);
                names << name;
            }
        }
        if (!names.isEmpty()) {
            lines.push_back({.kind = ReportLine::Guessed,
                             .place = {scene.path},
                             .text = tr("This scene assigns %1.").arg(quotedList(names))});
        }
    }
    return lines;
}

/// The scenes beside the model lose nothing by the plan. The removals are those of the open file, so its own
/// assignments do not count.
SavePlan planBesideScenes(LoadedModel model, const QString& openFile, const SaveOptions& options)
{
    QStringList users = QStringList{model.path} + model.libraries.paths;
    const bool mayConcernScenes = !model.stage.removed.isEmpty() || !model.stage.model->embeddedImages.isEmpty();
    std::vector<SceneNeeds> scenes =
        needsOfScenesBeside(mayConcernScenes ? users + QStringList{openFile} : QStringList());
    for (SceneNeeds& scene : scenes) {
        model.imagesOfScenes.unite(isSameFile(scene.model, model.path) ? scene.images : QSet<QString>());
        scene.materials = isSameFile(scene.path, openFile) ? QSet<QString>() : scene.materials;
    }

    const auto planAsItIs = [&] { return formatOf(model).editor.planModelSave(model, options); };
    SavePlan plan = planAsItIs();
    for (const ReportLine& line : plan.sharing) {
        users << line.place.file;
    }
    const Report lines = keepWhatScenesAssign(model, scenes, users);
    if (!lines.empty() && options.keepsSharedMaterials) {
        plan = planAsItIs();
    }
    plan.sharing.insert(plan.sharing.end(), lines.begin(), lines.end());
    plan.concernsSharedMaterials = plan.concernsSharedMaterials || !lines.empty();
    return plan;
}

SavePlan planModelSave(const LoadedModel& model, const QString& openFile, const SaveOptions& options)
{
    if (model.foreignMaterials.isEmpty()) {
        return planBesideScenes(model, openFile, options);
    }
    SavePlan plan{.isBlocked = true};
    for (const QString& material : model.foreignMaterials) {
        plan.unwritable.push_back(
            {ReportLine::LeftOut,
             {model.path},
             material,
             tr("The material belongs to another model, and is on faces of %1.").arg(fileNameOf(model.path))});
    }
    return plan;
}

void addPlanOfModel(SavePlan& whole, SavePlan own)
{
    whole.writes.append(std::exchange(own.writes, {}));
    whole.files.insert(whole.files.end(), own.files.begin(), own.files.end());
    whole.copiedImages << own.copiedImages;
    for (const auto report : {&SavePlan::unwritable, &SavePlan::lossy, &SavePlan::sharing}) {
        std::ranges::copy(own.*report, std::back_inserter(whole.*report));
    }
    whole.isBlocked = whole.isBlocked || own.isBlocked;
    whole.concernsSharedMaterials = whole.concernsSharedMaterials || own.concernsSharedMaterials;
    whole.ofModels.push_back(std::move(own));
}

} // namespace

bool canSaveInPlace(const OpenedFile& file)
{
    const Format& format = formatOf(file.path);
    return format.isModel() ? canSaveToModel(file) : format.savesInPlace();
}

bool canSaveToModel(const OpenedFile& file)
{
    return std::ranges::all_of(file.models, [](const ModelFile& model) {
        return !model.isMissing && formatOf(model).savesInPlace() && !isFromPackedScene(model.path);
    });
}

bool savesToModels(const OpenedFile& file, SaveTarget target)
{
    return target == SaveTarget::Models || formatOf(file.path).isModel();
}

SavePlan planSave(const OpenedFile& file, SaveTarget target, const SaveOptions& options)
{
    if (!(target == SaveTarget::Models ? canSaveToModel(file) : canSaveInPlace(file))) {
        throw Error(file.path, tr("This file cannot be edited in place."));
    }
    if (!savesToModels(file, target)) {
        SavePlan plan = formatOf(file.path).editor.planStoredSave(file);
        plan.writes.protect(file.sourceFiles());
        return plan;
    }
    SavePlan plan;
    for (const LoadedModel& model : splitModels(file)) {
        addPlanOfModel(plan, planModelSave(model, file.path, options));
    }
    if (plan.isBlocked) {
        return {.summary = tr("Nothing was written"), .unwritable = plan.unwritable, .isBlocked = true};
    }
    plan.summary = plan.describeChanges(formatOf(file.models.front()).editor.materialFile);
    return plan;
}

} // namespace burnish
