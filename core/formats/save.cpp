#include "core/formats/save.h"

#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/edit/assigning.h"
#include "core/formats/in_place/line_changes.h"
#include "core/formats/native/packed_scene.h"
#include "core/formats/scene_needs.h"

#include <QBuffer>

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

} // namespace

QByteArray diffOf(const PlannedFile& file, const QString& label)
{
    QBuffer content;
    content.open(QIODevice::WriteOnly);
    if (!file.write(content, {})) {
        throw Error(file.path, tr("The file's new content cannot be worked out."));
    }
    const QByteArray before = QFileInfo::exists(file.path) ? readFile(file.path, limits::unpackedBytes) : QByteArray();
    return unifiedDiff(label, before, content.data());
}

bool canSaveInPlace(const OpenedFile& file)
{
    const Format& format = formatOf(file.path);
    return format.isModel() ? canSaveToModel(file) : format.savesInPlace();
}

bool canSaveToModel(const OpenedFile& file)
{
    return !file.lacksModel() && formatOf(file.model).savesInPlace() && !isFromPackedScene(file.model.path);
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
    SaveOptions ofModel = options;
    ofModel.isSceneOpen = formatOf(file.path).hasScene();
    SavePlan plan = planBesideScenes(file.loadedModel(), file.path, ofModel);
    if (plan.isBlocked) {
        return {.summary = tr("Nothing was written"), .unwritable = plan.unwritable, .isBlocked = true};
    }
    plan.summary = plan.describeChanges(formatOf(file.model).editor.materialFile);
    return plan;
}

} // namespace burnish
