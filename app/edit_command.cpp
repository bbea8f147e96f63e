#include "app/adjusted_file.h"
#include "app/commands.h"
#include "app/files_in_folders.h"
#include "app/terminal.h"
#include "app/writing.h"
#include "core/assets/commit.h"
#include "core/base/report.h"
#include "core/base/system.h"
#include "core/formats/deferred_maps.h"
#include "core/formats/registry.h"
#include "core/formats/robot_reader.h"
#include "core/formats/save.h"
#include "core/scene/merge.h"

#include <QDir>
#include <QFileInfo>

#include <deque>

namespace burnish {
namespace {

/// A file with the options' changes, which are not written yet.
struct EditedFile {
    OpenedFile opened;
    EditableStage before;
};

/// Opens file after file, and keeps those that the options change.
class EditRun {
public:
    EditRun(const Request& request, bool isOneFile) : m_request(request), m_isOneFile(isOneFile) {}

    /// From a folder, only models that can be edited in place count.
    void take(const NamedFile& file)
    {
        const Format& format = formatOf(file.path);
        const QString identity = identityOf(file.path);
        if ((file.isFromFolder && (!format.isModel() || !format.savesInPlace())) || m_libraries.passesOver(file) ||
            (!identity.isEmpty() && m_taken.contains(identity))) {
            return;
        }
        EditedFile edited{openWithProgress(file.path, m_request)};
        m_taken << identity;
        m_libraries.addThoseOf(edited.opened.model);
        edited.before = edited.opened.stage;
        try {
            if (m_isOneFile) { // Among several, a file that nothing matches need not be editable.
                requireEditableInPlace(edited.opened);
            }
            if (const EditableStage& stage = edited.opened.stage;
                format.isRobot && !stage.hasParts() && stage.stateOf(0).origin.isStandIn) {
                throw NoMatch(file.path, tr("The file has neither visuals nor materials."));
            }
            adjust(edited.opened, m_request.adjustments);
            requireEditableInPlace(edited.opened);
        } catch (const NoMatch&) {
            if (!m_isOneFile) {
                return;
            }
            printWarnings(edited.opened.report);
            throw;
        } catch (const Error&) {
            printWarnings(edited.opened.report); // The warnings may explain the error.
            throw;
        }
        handOverSharedMaterials(edited.opened);
        m_files.push_back(std::move(edited));
        noteOwnedMaterials(m_files.back().opened);
    }

    void finish()
    {
        if (m_files.empty()) {
            throw Error(tr("No file has a material that matches, so nothing was written."));
        }
        WritePlan writes;
        std::vector<SaveOutcome> outcomes;
        for (const auto& [opened, before] : m_files) {
            printWarnings(opened.report);
            if (std::optional<SavePlan> plan = planChangeInPlace(opened, before)) {
                writes.append(std::exchange(plan->writes, {}));
                outcomes.push_back(outcomeOf(*plan));
            }
        }
        if (m_request.isDryRun) {
            std::ranges::for_each(writes.files(), printDiff);
        } else {
            TerminalProgress meter(tr("Writing"));
            printWarnings(commit(writes, meter.progress()));
        }
        outcomes.resize(std::max<std::size_t>(outcomes.size(), 1));
        for (const SaveOutcome& outcome : outcomes) {
            printWarnings(outcome.warnings);
            printResult(m_request.isDryRun ? QByteArray() : printable(outcome.summary).toLocal8Bit() + '\n');
        }
    }

private:
    using Definition = std::pair<QString, QByteArray>;

    static Definition definitionIn(const OpenedFile& opened, std::size_t material)
    {
        const auto [file, name] = definitionOf(opened.stage.stateOf(material).origin, opened.model.path);
        return {identityOf(file), name};
    }

    void noteOwnedMaterials(OpenedFile& opened)
    {
        for (std::size_t index = 0; index < opened.stage.materials.size() && formatOf(opened.path).isModel(); ++index) {
            if (opened.stage.stateOf(index).isInModel) {
                m_owners.try_emplace(definitionIn(opened, index), &opened, index);
            }
        }
    }

    /// Models may share an MTL, a mesh or an included file. That is written once, by the first that has it.
    void handOverSharedMaterials(OpenedFile& opened)
    {
        EditableStage& stage = opened.stage;
        for (std::size_t index = 0; index < stage.materials.size() && formatOf(opened.path).isModel(); ++index) {
            const MaterialRecord record = stage.record(index);
            const auto owner =
                record.isInModel && !record.isRenamed() ? m_owners.find(definitionIn(opened, index)) : m_owners.end();
            if (owner == m_owners.end() || record.values == record.saved) {
                continue;
            }
            const auto [file, place] = owner->second;
            loadDeferredMaps(*file, std::array{place}, {});
            file->stage.materials.edit(place) =
                Merge(Merge::Outcome::OursWins)(record.saved, record.values, file->stage.materials[place]);
            file->stage.images.insert(stage.images);
            stage.materials.edit(index) = record.saved;
        }
    }

    static void printDiff(const PlannedFile& file)
    {
        printResult(diffOf(file, QDir::current().relativeFilePath(file.path)));
    }

    const Request& m_request;
    bool m_isOneFile;
    std::deque<EditedFile> m_files; ///< Their places stay as it grows.
    std::map<Definition, std::pair<OpenedFile*, std::size_t>> m_owners;
    QSet<QString> m_taken;
    UsedLibraries m_libraries;
};

} // namespace

ExitStatus runEdit(const Request& request)
{
    std::vector<NamedFile> files = withFoldersListed(request.files);
    const bool isOneFile = files.size() == 1 && !files.front().isFromFolder;

    // A mesh has all the materials of its MTL, while a robot has only those that it shows. So the mesh is to write
    // them.
    std::ranges::stable_partition(files, [](const NamedFile& file) { return !formatOf(file.path).isRobot; });
    system::allowManyOpenFiles();
    retryWhileChangedMeanwhile([&] {
        EditRun run(request, isOneFile);
        for (std::size_t done = 0; const NamedFile& file : files) {
            const TerminalStatus status(
                tr("Reading %1 of %2: %3").arg(formatCount(++done), formatCount(files.size()), fileNameOf(file.path)));
            run.take(file);
        }
        run.finish();
    });
    return Success;
}

} // namespace burnish
