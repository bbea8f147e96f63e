#include "core/formats/mtl/mtl_changes.h"

#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/assets/map_images.h"
#include "core/base/error.h"
#include "core/formats/mtl/mtl_rewriter.h"
#include "core/scene/merge.h"

#include <QFileInfo>
#include <QSet>

namespace burnish {
namespace {

QByteArray contentIfAny(const QString& path)
{
    return QFileInfo::exists(path) ? readFile(path, limits::textBytes) : QByteArray();
}

/// One that cannot be read matters only if a material is written to it.
QMap<QString, QByteArray> contentsOfLibraries(QStringList paths, std::span<const MaterialOrigin> origins,
                                              std::vector<MtlLibrary>& libraries)
{
    QSet<QString> homes;
    for (const MaterialOrigin& origin : origins) {
        homes << origin.library;
        if (!origin.library.isEmpty() && !paths.contains(origin.library)) {
            paths.prepend(origin.library);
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

std::vector<ChangedLine> linesOfBlock(const MtlLibrary& library, std::size_t index, bool isAdded, const char* codePage)
{
    std::vector<ChangedLine> lines;
    if (index < library.blocks.size()) {
        const MtlBlock& block = library.blocks[index];
        const QString material = decodeText(block.name, codePage);
        for (StatementReader reader(library.textOf(block), block.line); reader.next();) {
            lines.push_back({isAdded, reader.line(), material, decodeText(reader.statement(), codePage)});
        }
    }
    return lines;
}

/// Rewriting keeps the order of the blocks and of the lines in them.
std::vector<ChangedLine> changedLines(const MtlLibrary& before, const MtlLibrary& after, const char* codePage)
{
    std::vector<ChangedLine> changed;
    for (std::size_t index = 0; index < after.blocks.size(); ++index) {
        if (index < before.blocks.size() && before.textOf(before.blocks[index]) == after.textOf(after.blocks[index])) {
            continue;
        }
        const std::vector<ChangedLine> newLines = linesOfBlock(after, index, true, codePage);
        auto next = newLines.begin();
        for (const ChangedLine& old : linesOfBlock(before, index, false, codePage)) {
            const auto kept = std::ranges::find(next, newLines.end(), old.text, &ChangedLine::text);
            if (kept == newLines.end()) {
                changed.push_back(old);
            } else {
                changed.insert(changed.end(), next, kept);
                next = kept + 1;
            }
        }
        changed.insert(changed.end(), next, newLines.end());
    }
    std::erase_if(changed, [](const ChangedLine& line) { return line.text.trimmed().isEmpty(); });
    return changed;
}

/// The stage, with the images that edits have brought from My Presets planned beside the libraries that will name them.
Stage withOwnImagesCopied(const OpenedFile& file, SavePlan& changes)
{
    Stage stage = file.stage;
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        const MaterialRecord& record = file.stage.materials.record(index);
        const QString& library = record.origin.library;
        for (const MapSlot slot : mapSlots) {
            const QString& image = record.values.maps[slot].file;
            if (library.isEmpty() || !isOwnImage(image) || image == record.original.maps[slot].file) {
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

std::size_t countOfLines(const FileChange& change)
{
    const auto added = static_cast<std::size_t>(std::ranges::count(change.lines, true, &ChangedLine::isAdded));
    return std::max(added, change.lines.size() - added);
}

QString summaryOf(const SavePlan& changes)
{
    QStringList parts;
    for (const FileChange& change : changes.files) {
        const std::size_t count = countOfLines(change);
        parts << (count == 1 ? tr("1 line in %1").arg(change.path)
                             : tr("%1 lines in %2").arg(formatCount(count), change.path));
    }
    if (parts.isEmpty()) {
        return tr("No line of the MTL had to change");
    }
    return changes.copiedImages.isEmpty()
               ? tr("Changed %1").arg(parts.join(", "))
               : tr("Changed %1, and copied %2 beside it").arg(parts.join(", "), changes.copiedImages.join(", "));
}

} // namespace

SavePlan planMtlChanges(const OpenedFile& file)
{
    SavePlan changes;
    const Stage stage = withOwnImagesCopied(file, changes);
    std::vector<MtlLibrary> libraries;
    const std::vector<MaterialOrigin> origins = stage.materials.column(&MaterialRecord::origin);
    const QMap<QString, QByteArray> contents = contentsOfLibraries(file.sources.libraries, origins, libraries);
    MtlRewriter rewriter(stage.scene.model, libraries, origins, stage.images);

    std::vector<Material> wanted = rewriter.read(stage.materials.originals());
    Merge merge(Merge::Outcome::OursWins);
    for (std::size_t index = 0; index < wanted.size(); ++index) {
        const Material& original = stage.materials.record(index).original;
        Material edited = asMtlHolds(stage.materials[index]);
        edited.name = original.name; // The OBJ finds it by that.
        if (!origins[index].library.isEmpty()) {
            wanted[index] = merge(original, edited, wanted[index]);
        } else if (edited != original) {
            changes.unwritable.push_back(
                {ReportLine::LeftOut, {file.path}, original.name, tr("No MTL can define this material.")});
        }
    }
    changes.lossy = rewriter.rewrite(std::move(wanted), stage.materials.column(&MaterialRecord::confirmedKeys));

    for (std::size_t index = 0; index < libraries.size(); ++index) {
        const MtlLibrary& before = libraries[index];
        const MtlLibrary& after = rewriter.libraries()[index];
        if (before.text == after.text) {
            continue;
        }
        if (before.form.restored(before.text) != contents[before.path]) {
            throw Error(before.path, tr("Its encoding is damaged, so rewriting it would change other lines."));
        }
        changes.files.push_back({before.path, contents[before.path], after.form.restored(after.text),
                                 changedLines(before, after, rewriter.codePage())});
        changes.writes.replaceText(before.path, changes.files.back().after, contents[before.path]);
    }
    changes.summary = summaryOf(changes);
    return changes;
}

} // namespace burnish
