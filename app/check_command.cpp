#include "app/adjusted_file.h"
#include "app/commands.h"
#include "app/files_in_folders.h"
#include "app/terminal.h"
#include "app/writing.h"
#include "core/assets/files.h"
#include "core/base/system.h"
#include "core/checks/checks.h"
#include "core/formats/deferred_maps.h"
#include "core/formats/json/json.h"
#include "core/formats/save.h"

#include <QFileInfo>

namespace burnish {
namespace {

QString materialNameOf(const Finding& finding, const EditableStage& stage)
{
    return finding.material ? stage.materials[stage.materials.indexOf(*finding.material).value()].name : QString();
}

QString keyOf(Severity severity)
{
    return severity == Severity::Error ? "error" : "warning";
}

QString describeFinding(const Finding& finding, const QString& file, const EditableStage& stage)
{
    const QString text = keyOf(finding.severity) + ": " + finding.text + " [" + finding.id + ']';
    return ReportLine{.place = {file}, .material = materialNameOf(finding, stage), .text = text}.toText();
}

std::vector<Finding> findingsOf(const OpenedFile& opened, const Request& request)
{
    std::vector<Finding> findings = checkFile(opened, request.renderers);
    std::erase_if(findings, [&](const Finding& finding) { return request.ignored.contains(finding.id); });
    return findings;
}

/// One remedy can bring out another finding, as colours divided by 255 may make a bleaching highlight.
/// Returns a line for each that it has applied.
QStringList applyWantedRemedies(OpenedFile& opened, const QString& file, const Request& request)
{
    constexpr int mostRounds = 3;
    QStringList lines;
    for (int round = 0; round < mostRounds; ++round) {
        std::vector<Finding> findings = findingsOf(opened, request);
        std::erase_if(findings,
                      [&](const Finding& finding) { return !finding.remedy || !request.fixes.contains(finding.id); });
        if (!findings.empty() && !canSaveInPlace(opened)) {
            printFailure(
                tr("%1: This format cannot be written in place. Mend it in the editor's Report panel, and export it.")
                    .arg(file));
        }
        std::erase_if(findings, [&](const Finding& finding) { return !canBeMendedInPlace(finding, opened); });
        if (findings.empty()) {
            break;
        }
        for (const Finding& finding : findings) {
            lines << tr("Fixed: %1").arg(describeFinding(finding, file, opened.stage));
        }
        applyRemedies(opened.stage, findings);
        replaceByTwins(opened.stage, findings);
        opened.stage.followAssignments();
        loadNeededMaps(opened, {});
    }
    return lines;
}

/// Leaves `result` as the file is afterwards.
void fixInPlace(OpenedFile& result, const QString& file, const Request& request)
{
    bool isCurrent = true;
    retryWhileChangedMeanwhile([&] {
        if (!std::exchange(isCurrent, false)) {
            result = openWithProgress(file, request);
        }
        OpenedFile mended = result;
        QStringList lines = applyWantedRemedies(mended, file, request);
        if (lines.isEmpty()) {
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
}

Json findingJson(const Finding& finding, const QString& file, const OpenedFile& opened)
{
    const EditableStage& stage = opened.stage;
    return Json::object()
        .add("file", Json::string(file))
        .add("id", Json::string(finding.id))
        .add("severity", Json::string(keyOf(finding.severity)))
        .add("material", finding.material ? Json::string(materialNameOf(finding, stage)) : Json())
        .add("text", Json::string(finding.text))
        .add("fixable", Json::boolean(canBeMendedInPlace(finding, opened)));
}

void warnOfUnknownLoaders(const QStringList& renderers)
{
    const QStringList known = knownChecks().conventions;
    for (const QString& renderer : renderers) {
        if (!known.contains(renderer)) {
            printWarnings(
                {{.kind = ReportLine::LeftOut,
                  .place = {"--for " + renderer},
                  .text = tr("Only the loaders of %1 are known, so this adds no checks.").arg(known.join(", "))}});
        }
    }
}

/// Checks file after file, and keeps what decides the outcome.
class CheckRun {
public:
    explicit CheckRun(const Request& request) : m_request(request) {}

    void check(const NamedFile& file)
    try {
        if (m_libraries.passesOver(file)) {
            return;
        }
        std::optional<OpenedFile> opened = open(file.path);
        if (!opened) {
            return;
        }
        m_libraries.addThoseOf(opened->model);
        if (!m_request.fixes.isEmpty()) {
            fixInPlace(*opened, file.path, m_request);
        }
        for (const Finding& finding : findingsOf(*opened, m_request)) {
            list(finding, file.path, *opened);
        }
    } catch (const Error& error) {
        printFailure(error.message());
        m_status = Failure;
    }

    ExitStatus finish() const
    {
        if (m_request.json) {
            printResult(formatJson(m_findings) + '\n');
        }
        return m_status;
    }

private:
    std::optional<OpenedFile> open(const QString& file)
    try {
        return openWithProgress(file, m_request);
    } catch (const Error& error) {
        if (m_request.ignored.contains(cannotOpenId)) {
            return std::nullopt;
        }
        const bool isOfThisFile = error.message() == absolutePath(file) + ": " + error.cause();
        list({.id = cannotOpenId, .text = isOfThisFile ? error.cause() : error.message(), .severity = Severity::Error},
             file, {});
        if (m_request.json || !system::standardErrorIsTerminal()) { // Scripts look for it there.
            printFailure(error.message());
        }
        return std::nullopt;
    }

    void list(const Finding& finding, const QString& file, const OpenedFile& opened)
    {
        m_status = finding.severity >= m_request.failsOn ? Failure : m_status;
        if (m_request.json) {
            m_findings.items.push_back(findingJson(finding, file, opened));
        } else {
            const QString remedy = finding.remedy ? ' ' + tr("Remedy: %1.").arg(finding.remedy->label) : QString();
            printResult((describeFinding(finding, file, opened.stage) + remedy + '\n').toLocal8Bit());
        }
    }

    const Request& m_request;
    ExitStatus m_status = Success;
    Json m_findings = Json::array();
    UsedLibraries m_libraries;
};

} // namespace

ExitStatus runCheck(const Request& request)
{
    if (request.files.isEmpty()) {
        throw UsageError(tr("FILE is required"));
    }
    warnOfUnknownLoaders(request.renderers);
    const std::vector<NamedFile> files = withFoldersListed(request.files);
    CheckRun run(request);
    for (std::size_t done = 0; const NamedFile& file : files) {
        const TerminalStatus status(
            tr("Checking %1 of %2: %3").arg(formatCount(++done), formatCount(files.size()), fileNameOf(file.path)));
        run.check(file);
    }
    return run.finish();
}

} // namespace burnish
