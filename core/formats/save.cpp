#include "core/formats/save.h"

#include "core/base/error.h"
#include "core/formats/joined_models.h"

namespace burnish {
namespace {

SavePlan planModelSave(const LoadedModel& model, const SaveOptions& options)
{
    if (model.foreignMaterials.isEmpty()) {
        return formatOf(model).editor.planModelSave(model, options);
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
    return std::ranges::all_of(
        file.models, [](const ModelFile& model) { return !model.isMissing && formatOf(model).savesInPlace(); });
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
        addPlanOfModel(plan, planModelSave(model, options));
    }
    if (plan.isBlocked) {
        return {.summary = tr("Nothing was written"), .unwritable = plan.unwritable, .isBlocked = true};
    }
    plan.summary = plan.describeChanges(formatOf(file.models.front()).editor.materialFile);
    return plan;
}

} // namespace burnish
