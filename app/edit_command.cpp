#include "app/adjusted_file.h"
#include "app/commands.h"
#include "app/terminal.h"
#include "core/assets/commit.h"
#include "core/base/text.h"
#include "core/formats/mtl/mtl_changes.h"
#include "core/formats/native/preset_file.h"

#include <QThread>

namespace burnish {
namespace {

struct Outcome {
    QString summary = tr("Nothing had to change");
    Report warnings;
};

ExplicitFields explicitFieldsOf(const OpenedFile& opened, const Adjustments& adjustments)
{
    ExplicitFields fields;
    for (std::size_t index = 0; index < opened.stage.materials.size(); ++index) {
        if (!adjustments.material || index == opened.stage.sampledMaterial) {
            fields.materials.push_back(index);
        }
    }
    for (const Assignment& assignment : adjustments.assignments) {
        if (!assignment.slot) {
            fields.keys << assignment.key;
        }
    }
    return fields;
}

Outcome writeToMtl(const OpenedFile& opened, const Adjustments& adjustments)
{
    const Stage& stage = opened.stage;
    if (!std::ranges::equal(stage.materials, stage.originals, {}, &Material::name, &Material::name)) {
        throw Error(opened.path, tr("A material in an MTL cannot be renamed, since models find it by its name."));
    }
    if (stage.materials == stage.originals && adjustments.assignments.empty()) {
        return {};
    }
    const MtlChanges changes = planMtlChanges(opened, explicitFieldsOf(opened, adjustments));
    const QString unwritable = tr("No MTL can define this material. \"burnish export\" writes an OBJ with an MTL that "
                                  "does, or a scene.");
    if (!changes.unwritable.isEmpty() && changes.libraries.empty()) {
        throw Error(opened.path, '"' + changes.unwritable.front() + "\": " + unwritable);
    }
    if (changes.libraries.empty() && stage.materials == stage.originals) {
        return {};
    }
    Outcome outcome{changes.summary(), changes.lossy};
    for (const QString& name : changes.unwritable) {
        outcome.warnings.push_back({ReportLine::LeftOut, {opened.path}, name, unwritable});
    }
    std::ranges::move(commit(changes.plan), std::back_inserter(outcome.warnings));
    return outcome;
}

Outcome edit(OpenedFile& opened, const Adjustments& adjustments)
{
    const FileKind kind = kindOfFile(opened.path);
    if (kind != FileKind::Scene && kind != FileKind::Preset && !isObjOrMtl(opened)) {
        throw Error(opened.path, tr("Only an OBJ, an MTL, a scene or a preset can be edited in place. "
                                    "\"burnish export\" takes the same options, and writes one of those."));
    }
    const Stage& stage = opened.stage;
    const std::vector<Material> before = stage.materials;
    adjust(opened, adjustments);
    if (kind != FileKind::Scene && kind != FileKind::Preset) {
        return writeToMtl(opened, adjustments);
    }
    if (stage.materials == before) {
        return {};
    }
    if (kind == FileKind::Scene) {
        return {tr("Saved the scene %1").arg(opened.path), commit(planScene(opened.path, stage, opened.content))};
    }
    return {tr("Saved the preset %1").arg(opened.path),
            commit(planPreset(opened.path, stage.materials.front(), *stage.model, opened.content))};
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
