#include "core/checks/checks.h"

#include "core/checks/material_checks.h"
#include "core/edit/assigning.h"
#include "core/formats/joined_models.h"
#include "core/formats/registry.h"

#include <QFile>
#include <QRegularExpression>

namespace burnish {
namespace {

/// Blender signs an MTL, a COLLADA and an FBX file near its start. Its glTF is linear by the standard, and is read as
/// such.
bool isSignedByBlender(const QString& path)
{
    static const QRegularExpression signature(R"(^#\s*Blender|<authoring_tool>\s*Blender|Blender \(stable FBX IO\))",
                                              QRegularExpression::MultilineOption);
    constexpr qint64 headBytes = 4096;
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && QString::fromLatin1(file.read(headBytes)).contains(signature);
}

} // namespace

std::vector<Finding> checkFile(const OpenedFile& file, const QStringList& conventions)
{
    const EditableStage& stage = file.stage;
    Report unportable;
    std::ranges::copy_if(file.report, std::back_inserter(unportable),
                         [](const ReportLine& line) { return !line.unportableImage.isEmpty(); });
    QHash<QString, bool> isFromBlender;
    std::vector<Finding> findings;
    for (const std::size_t index : assignedMaterials(stage)) {
        const MaterialRecord record = stage.record(index);
        const QString source =
            record.origin.library.isEmpty() ? file.modelOf(record.origin).path : record.origin.library;
        if (!isFromBlender.contains(source)) {
            isFromBlender[source] = isSignedByBlender(source);
        }
        for (const MaterialCheck& check : materialChecks()) {
            for (const Finding& found : check.find({file, record, isFromBlender[source], unportable})) {
                findings.push_back({check.id, record.id, found.text, found.remedy});
            }
        }
    }
    for (const LoadedModel& model : splitModels(file)) {
        const auto run = formatOf(model).editor.loaderChecks.run;
        if (run != nullptr && !model.isMissing && model.foreignMaterials.isEmpty()) {
            std::ranges::move(run(model, conventions), std::back_inserter(findings));
        }
    }
    return findings;
}

LoaderChecks knownChecks()
{
    LoaderChecks known;
    std::ranges::transform(materialChecks(), std::back_inserter(known.ids), &MaterialCheck::id);
    for (const Format& format : allFormats()) {
        known.ids << format.editor.loaderChecks.ids;
        known.conventions << format.editor.loaderChecks.conventions;
    }
    known.ids.removeDuplicates();
    known.conventions.removeDuplicates();
    return known;
}

void applyRemedies(EditableStage& stage, std::span<const Finding> findings)
{
    for (const Finding& finding : findings) {
        const std::optional<std::size_t> index =
            finding.material ? stage.materials.indexOf(*finding.material) : std::nullopt;
        if (!index || !finding.remedy) {
            continue;
        }
        stage.editRecord(*index, [&](MaterialRecord& record) {
            finding.remedy->change(record.values);
            for (const QString& key : finding.remedy->keysToRewrite) {
                if (record.holdsGuess(key)) {
                    record.confirmedKeys << key;
                }
                if (!record.keysToRewrite.contains(key)) {
                    record.keysToRewrite << key;
                }
            }
        });
    }
    numberNamesThatAreAlike(stage.materials);
}

} // namespace burnish
