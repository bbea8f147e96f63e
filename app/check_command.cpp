#include "app/adjusted_file.h"
#include "app/commands.h"
#include "app/terminal.h"
#include "app/writing.h"
#include "core/assets/files.h"
#include "core/checks/checks.h"
#include "core/formats/json/json.h"
#include "core/formats/save.h"

namespace burnish {
namespace {

QString materialNameOf(const Finding& finding, const EditableStage& stage)
{
    return finding.material ? stage.materials[stage.materials.indexOf(*finding.material).value()].name : QString();
}

QString describeFinding(const Finding& finding, const QString& file, const EditableStage& stage)
{
    return ReportLine{
        .place = {file}, .material = materialNameOf(finding, stage), .text = finding.text + " [" + finding.id + ']'}
        .toText();
}

/// One remedy can bring out another finding, as colours divided by 255 may make a bleaching highlight.
/// Returns a line for each that it has applied.
QStringList applyWantedRemedies(OpenedFile& opened, const QString& file, const Request& request)
{
    constexpr int mostRounds = 3;
    QStringList lines;
    for (int round = 0; round < mostRounds; ++round) {
        std::vector<Finding> findings = checkFile(opened, request.renderers);
        std::erase_if(findings,
                      [&](const Finding& finding) { return !finding.remedy || !request.fixes.contains(finding.id); });
        if (findings.empty()) {
            break;
        }
        for (const Finding& finding : findings) {
            lines << tr("Fixed: %1").arg(describeFinding(finding, file, opened.stage));
        }
        applyRemedies(opened.stage, findings);
    }
    return lines;
}

/// Returns the file as it is afterwards.
OpenedFile fixInPlace(const QString& file, const Request& request)
{
    OpenedFile result;
    retryWhileChangedMeanwhile([&] {
        result = openWithProgress(file, request);
        OpenedFile mended = result;
        QStringList lines = applyWantedRemedies(mended, file, request);
        if (lines.isEmpty()) {
            return;
        }
        if (!canSaveInPlace(result)) {
            printFailure(
                tr("%1: This format cannot be written in place. Mend it in the editor's Checks panel, and export it.")
                    .arg(file));
            return;
        }
        const SaveOutcome outcome = changeInPlace(result, [&] { result = std::move(mended); });
        printWarnings(outcome.warnings);
        if (!request.json) {
            printResult((lines << printable(outcome.summary)).join('\n').toLocal8Bit() + '\n');
        }
        result = {}; // A large mesh is not held twice.
        result = openWithProgress(file, request);
    });
    return result;
}

Json findingJson(const Finding& finding, const QString& file, const EditableStage& stage)
{
    return Json::object()
        .add("file", Json::string(file))
        .add("id", Json::string(finding.id))
        .add("material", finding.material ? Json::string(materialNameOf(finding, stage)) : Json())
        .add("text", Json::string(finding.text))
        .add("fixable", Json::boolean(finding.remedy.has_value()));
}

void warnOfUnknownLoaders(const QStringList& renderers)
{
    const QStringList known = knownChecks().conventions;
    for (const QString& renderer : renderers) {
        if (!known.contains(renderer)) {
            printWarnings(
                {{.kind = ReportLine::LeftOut,
                  .place = {"--for " + renderer},
                  .text = tr("Only the MTL loaders of %1 are known, so this adds no checks.").arg(known.join(", "))}});
        }
    }
}

} // namespace

/// A file that cannot be opened does not keep the others from being checked.
ExitStatus runCheck(const Request& request)
{
    if (request.files.isEmpty()) {
        throw UsageError(tr("FILE is required"));
    }
    warnOfUnknownLoaders(request.renderers);
    ExitStatus status = Success;
    Json list = Json::array();
    for (const QString& file : request.files) {
        try {
            const OpenedFile opened =
                request.fixes.isEmpty() ? openWithProgress(file, request) : fixInPlace(file, request);
            for (const Finding& finding : checkFile(opened, request.renderers)) {
                status = Failure;
                list.items.push_back(findingJson(finding, file, opened.stage));
                if (!request.json) {
                    const QString remedy =
                        finding.remedy ? ' ' + tr("Remedy: %1.").arg(finding.remedy->label) : QString();
                    printResult((describeFinding(finding, file, opened.stage) + remedy + '\n').toLocal8Bit());
                }
            }
        } catch (const Error& error) {
            printFailure(error.message());
            status = Failure;
        }
    }
    if (request.json) {
        printResult(formatJson(list) + '\n');
    }
    return status;
}

} // namespace burnish
