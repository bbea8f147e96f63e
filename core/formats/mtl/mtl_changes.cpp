#include "core/formats/mtl/mtl_changes.h"

#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/assets/map_images.h"
#include "core/assets/own_images.h"
#include "core/base/error.h"
#include "core/formats/mtl/mtl_block_editor.h"
#include "core/formats/mtl/mtl_rewriter.h"
#include "core/formats/mtl/mtl_structure.h"
#include "core/scene/merge.h"

#include <QFileInfo>
#include <QSet>

namespace burnish {
namespace {

QByteArray contentIfAny(const QString& path)
{
    return QFileInfo::exists(path) ? readFile(path, limits::textBytes) : QByteArray();
}

/// A library that cannot be read matters only if a material may be written to it.
QMap<QString, QByteArray> contentsOfLibraries(const LoadedModel& file, const QString& libraryForNew,
                                              std::vector<MtlLibrary>& libraries)
{
    QSet<QString> homes{libraryForNew};
    for (const MaterialOrigin& origin : file.stage.column(&MaterialState::origin)) {
        homes << origin.library;
    }
    QStringList paths = file.libraries.paths;
    for (const QString& home : {libraryForNew, file.libraries.forNew}) {
        if (!home.isEmpty() && homes.contains(home) && !paths.contains(home)) {
            paths.prepend(home);
        }
    }
    QMap<QString, QByteArray> contents;
    for (const QString& path : paths) {
        try {
            checkNotBeingWritten(path);
            contents[path] = contentIfAny(path);
            libraries.push_back(MtlLibrary::parse(contents[path], path));
        } catch (const Error&) {
            if (homes.contains(path)) {
                throw;
            }
        }
    }
    return contents;
}

std::vector<ChangedLine> linesOf(std::string_view text, const MtlBlock& block, bool isAdded, const TextCodec& codec)
{
    std::vector<ChangedLine> lines;
    const QString material = codec.decode(block.name);
    for (StatementReader reader(text, block.line); reader.next();) {
        if (!trimmed(reader.statement()).empty()) {
            lines.push_back({isAdded, reader.line(), material, codec.decode(reader.statement())});
        }
    }
    return lines;
}

/// Rewriting keeps the order of a block's lines.
void noteDifferences(FileChange& change, const std::vector<ChangedLine>& oldLines,
                     const std::vector<ChangedLine>& newLines)
{
    const auto note = [&](const ChangedLine& line) { change.note(line); };
    auto next = newLines.begin();
    for (const ChangedLine& old : oldLines) {
        const auto kept = std::ranges::find(next, newLines.end(), old.text, &ChangedLine::text);
        if (kept == newLines.end()) {
            note(old);
        } else {
            std::for_each(std::exchange(next, kept + 1), kept, note);
        }
    }
    std::for_each(next, newLines.end(), note);
}

FileChange changeOf(const MtlLibrary& before, const std::vector<bool>& isRemoved, const MtlLibrary& after,
                    const TextCodec& codec)
{
    const auto lines = [&](const MtlLibrary& library, const MtlBlock& block) {
        return linesOf(ownTextOf(library, block), block, &library == &after, codec);
    };
    FileChange change{before.path};
    auto next = after.blocks.begin();
    for (std::size_t index = 0; index < before.blocks.size(); ++index) {
        const MtlBlock& block = before.blocks[index];
        if (isRemoved[index]) {
            noteDifferences(change, lines(before, block), {});
        } else if (const MtlBlock& rewritten = *next++; before.textOf(block) != after.textOf(rewritten)) {
            noteDifferences(change, lines(before, block), lines(after, rewritten));
        }
    }
    for (; next != after.blocks.end(); ++next) {
        noteDifferences(change, {}, lines(after, *next));
    }
    return change;
}

/// The stage, with the edits' images that have no file of the user's planned beside the libraries that will name them.
EditableStage withOwnImagesCopied(const LoadedModel& file, SavePlan& changes)
{
    EditableStage stage = file.stage;
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        const MaterialRecord record = file.stage.record(index);
        const QString& library = changes.origins[index].library;
        for (const MapSlot slot : mapSlots) {
            const QString& image = record.values.maps[slot].file;
            const bool needsCopy = isInDataFolder(image) || stage.model->embeddedImages.contains(image);
            if (library.isEmpty() || !needsCopy || image == record.original.maps[slot].file) {
                continue;
            }
            const QString copy = planImageCopy(changes.writes, folderOf(library), {}, image, *stage.model);
            if (copy != image) {
                stage.images.insert(copy, file.stage.images.value(image));
                changes.copiedImages << fileNameOf(copy);
                stage.materials.edit(index).maps[slot].file = copy;
            }
        }
    }
    changes.copiedImages.removeDuplicates();
    return stage;
}

/// Returns the rewriter, whose libraries then hold the stage's values. Materials with deferred maps have no edits.
MtlRewriter rewriteValues(const QString& path, const EditableStage& stage, const MtlStructure& structure,
                          SavePlan& changes)
{
    std::vector<std::size_t> indices;
    std::vector<MaterialOrigin> origins;
    std::vector<Material> originals;
    std::vector<QStringList> confirmedKeys;
    std::vector<QStringList> keysToRewrite;
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        if (const MaterialRecord record = stage.record(index); !record.deferredMaps) {
            indices.push_back(index);
            origins.push_back(changes.origins[index]);
            originals.emplace_back(record.original).name = record.values.name;
            confirmedKeys.push_back(record.confirmedKeys);
            keysToRewrite.push_back(record.keysToRewrite);
        }
    }
    MtlRewriter rewriter(path, structure.libraries, origins, stage.images);
    std::vector<Material> wanted = rewriter.read(originals);
    for (std::size_t at = 0; at < wanted.size(); ++at) {
        const MaterialRecord record = stage.record(indices[at]);
        const Material edited = withoutUnknownKeys(record.values);
        if (structure.isNewBlock[indices[at]]) {
            wanted[at] = edited;
        } else if (!origins[at].library.isEmpty()) {
            wanted[at] = Merge(Merge::Outcome::OursWins)(originals[at], edited, wanted[at]);
        } else if (edited != originals[at]) {
            changes.unwritable.push_back(
                {ReportLine::LeftOut, {path}, edited.name, tr("No MTL defines this material.")});
        }
        // The guess of the opacity depends on all assigned materials, so an assignment can end it.
        if (record.guessedKeys.contains("opacity") && stage.assignments != stage.originalAssignments &&
            !origins[at].library.isEmpty()) {
            wanted[at].opacity = edited.opacity;
        }
    }
    rewriter.forceRewrite(wanted, keysToRewrite);
    std::ranges::move(rewriter.rewrite(std::move(wanted), confirmedKeys), std::back_inserter(changes.lossy));
    return rewriter;
}

} // namespace

SavePlan planMtlChanges(const LoadedModel& file, const SaveOptions& options, const QString& libraryForNew)
{
    SavePlan changes{.libraryForNew = libraryForNew};
    std::vector<MtlLibrary> libraries;
    const QMap<QString, QByteArray> contents = contentsOfLibraries(file, libraryForNew, libraries);
    const MtlStructure structure = planMtlStructure(file, libraries, options, changes);
    const MtlRewriter rewriter = rewriteValues(file.path, withOwnImagesCopied(file, changes), structure, changes);
    for (std::size_t index = 0; index < libraries.size(); ++index) {
        const MtlLibrary& before = libraries[index];
        const MtlLibrary& after = rewriter.libraries()[index];
        if (before.text == after.text) {
            continue;
        }
        if (before.codec.fileOf(before.text) != contents[before.path]) {
            throw Error(before.path, tr("The file's encoding is damaged, so rewriting it would change other lines."));
        }
        changes.files.push_back(changeOf(before, structure.isRemoved[index], after, rewriter.codec()));
        changes.writes.replaceText(before.path, after.codec.fileOf(after.text), contents[before.path]);
        changes.writes.setInterim(interimLibrary(before, after));
    }
    return changes;
}

SavePlan planMtlSave(const LoadedModel& file, const SaveOptions& options)
{
    return planMtlChanges(file, options, file.libraries.forNew);
}

LibrariesAsSaved librariesAsSaved(const LoadedModel& file)
{
    std::vector<MtlLibrary> libraries;
    SavePlan changes{.libraryForNew = file.libraries.forNew};
    contentsOfLibraries(file, changes.libraryForNew, libraries);
    const MtlStructure structure =
        planMtlStructure(file, std::move(libraries), {.keepsSharedMaterials = false}, changes);
    return {rewriteValues(file.path, file.stage, structure, changes).libraries(), changes.origins};
}

} // namespace burnish
