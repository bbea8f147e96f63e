#include "app/writing.h"

#include "app/terminal.h"
#include "core/assets/commit.h"
#include "core/formats/export.h"
#include "core/formats/save.h"

#include <QThread>

namespace burnish {

void requireEditableInPlace(const OpenedFile& opened)
{
    const Format& format = formatOf(opened.path);
    if (!canSaveInPlace(opened) && format.savesInPlace()) {
        throw Error(opened.path,
                    tr("Assimp has read it, so it is not edited in place. \"burnish export\" takes the same options."));
    }
    if (!canSaveInPlace(opened)) {
        throw Error(opened.path, tr("Only these can be edited in place: .%1. \"burnish export\" takes the same "
                                    "options, and writes one of those.")
                                     .arg(extensionsWhere(&Format::savesInPlace).join(", .")));
    }
}

std::optional<SavePlan> planChangeInPlace(const OpenedFile& opened, const EditableStage& before)
{
    const Format& format = formatOf(opened.path);
    const EditableStage& stage = opened.stage;
    if (format.isModel() ? !stage.areMaterialsModified()
                         : stage.materials == before.materials && stage.assignments == before.assignments) {
        return std::nullopt;
    }

    SavePlan plan = planSave(opened);
    if (format.isModel() && !plan.isBlocked) { // Another edit may have renamed a material meanwhile.
        checkUnchanged(opened.path, opened.model.version);
    }
    printWarnings(plan.cautions);
    printWarnings(plan.sharing);
    if (plan.concernsSharedMaterials) {
        plan.summary += tr(". The materials that other files use stay defined for them");
    }
    for (ReportLine& line : plan.unwritable) {
        line.text +=
            ' ' + (plan.isBlocked
                       ? tr("Nothing was written. \"burnish export\" takes the same options.")
                       : tr("Editing values alone never changes a model's own file. With --rename or --assign it "
                            "gets a definition, and \"burnish export\" writes a copy that has one."));
    }
    if (!plan.unwritable.empty() && plan.writes.files().empty()) {
        throw Error(opened.path, '"' + plan.unwritable.front().material + "\": " + plan.unwritable.front().text);
    }
    return plan;
}

SaveOutcome outcomeOf(const SavePlan& plan)
{
    SaveOutcome outcome{plan.summary, plan.lossy};
    std::ranges::copy(plan.unwritable, std::back_inserter(outcome.warnings));
    return outcome;
}

SaveOutcome changeInPlace(OpenedFile& opened, const std::function<void()>& change)
{
    requireEditableInPlace(opened);
    const EditableStage before = opened.stage;
    change();
    const std::optional<SavePlan> plan = planChangeInPlace(opened, before);
    if (!plan) {
        return {};
    }
    SaveOutcome outcome = outcomeOf(*plan);
    std::ranges::move(commit(plan->writes), std::back_inserter(outcome.warnings));
    return outcome;
}

void retryWhileChangedMeanwhile(const std::function<void()>& work)
{
    constexpr int mostTries = 100;
    constexpr unsigned long pauseMilliseconds = 100;
    for (int tries = 1; tries < mostTries; ++tries) {
        try {
            work();
            return;
        } catch (const ChangedMeanwhile&) {
            QThread::msleep(pauseMilliseconds);
        }
    }
    work();
}

void exportAndList(const OpenedFile& opened, const QString& path, const ExportOptions& options)
{
    const ExportPlan exported = exportFile(opened, path, options);
    printWarnings(exported.leftOut);
    for (const QString& written : exported.files) {
        printResult(printable(written).toLocal8Bit() + '\n');
    }
}

} // namespace burnish
