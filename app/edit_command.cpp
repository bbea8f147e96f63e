#include "app/adjusted_file.h"
#include "app/commands.h"
#include "app/terminal.h"
#include "core/assets/commit.h"
#include "core/base/text.h"
#include "core/formats/registry.h"

#include <QThread>

namespace burnish {
namespace {

struct Outcome {
    QString summary = tr("Nothing had to change");
    Report warnings;
};

Outcome edit(OpenedFile& opened, const Adjustments& adjustments)
{
    if (!canSaveInPlace(opened)) {
        throw Error(opened.path, tr("Only these can be edited in place: .%1. \"burnish export\" takes the same "
                                    "options, and writes one of those.")
                                     .arg(extensionsWhere(&FormatInfo::savesInPlace).join(", .")));
    }
    const Format& format = formatOf(opened.path);
    const Stage before = opened.stage;
    adjust(opened, adjustments);
    const Stage& stage = opened.stage;
    if (format.info().isModel() ? !stage.areMaterialsModified()
                                : stage.materials == before.materials && stage.assignments == before.assignments) {
        return {};
    }

    SavePlan plan = format.planSave(opened, {});
    if (format.info().isModel()) {
        checkUnchanged(opened.path, opened.sources.version); // Another edit may have renamed a material meanwhile.
    }
    printWarnings(plan.sharing);
    if (plan.concernsSharedMaterials) {
        plan.summary += tr(". The materials that other models use stay defined for them");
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
    Outcome outcome{plan.summary, plan.lossy};
    std::ranges::copy(plan.unwritable, std::back_inserter(outcome.warnings));
    std::ranges::move(commit(plan.writes), std::back_inserter(outcome.warnings));
    return outcome;
}

} // namespace

/// If another program gets in between reading and writing, it starts again from what that has left.
ExitStatus runEdit(const Request& request)
{
    constexpr int mostTries = 100;
    constexpr unsigned long pauseMilliseconds = 100;
    for (int tries = 1;; ++tries) {
        OpenedFile opened = openWithProgress(request.file);
        try {
            const Outcome outcome = edit(opened, request.adjustments);
            printWarnings(opened.report);
            printWarnings(outcome.warnings);
            printResult(printable(outcome.summary).toLocal8Bit() + '\n');
            return Success;
        } catch (const ChangedMeanwhile&) {
            if (tries == mostTries) {
                throw;
            }
        } catch (const Error&) {
            printWarnings(opened.report); // They may explain it.
            throw;
        }
        QThread::msleep(pauseMilliseconds);
    }
}

} // namespace burnish
