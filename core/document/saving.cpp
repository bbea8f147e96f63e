#include "core/document/saving.h"

#include "core/assets/commit.h"
#include "core/formats/scene_beside.h"

#include <QFileInfo>

namespace burnish {
namespace {

void checkNoneIsBeingWritten(const OpenedFile& file)
{
    checkNotBeingWritten(file.path);
    std::ranges::for_each(file.model.libraries.paths + file.model.dependencyVersions.keys(), checkNotBeingWritten);
    if (formatOf(file.model).holdsMaterials()) {
        checkNotBeingWritten(file.model.path);
    }
}

/// Returns the file to save. A scene or a preset that cannot be read lacks its `content`, and so is replaced.
OpenedFile mergeOutsideChanges(Document& document, SaveTarget target, const SaveHooks& hooks)
{
    for (;;) {
        OpenedFile file = document.file();
        checkNoneIsBeingWritten(file);
        hooks.checkFiles();
        try {
            OpenedFile fresh;
            hooks.run(tr("Looking for changes by others"),
                      [&](const Progress& progress) { fresh = reopenFile(file, {}, progress); });
            document.reload(std::move(fresh));
        } catch (const Error& error) {
            // A model that cannot be read is refused by its own plan, with the reason.
            if (!savesToModels(file, target) && QFileInfo::exists(file.path)) {
                hooks.confirmReplacing(error);
            }
            file.content.reset();
            return file;
        }
        const std::vector<Conflict> conflicts = document.conflicts();
        if (conflicts.empty()) {
            return document.file();
        }
        document.resolveConflicts(hooks.resolveConflicts(conflicts)); // The files may change again meanwhile.
    }
}

SaveResult saveFile(const OpenedFile& file, SaveTarget target, SaveOptions options, const SaveHooks& hooks)
{
    const QString label = tr("Saving %1").arg(fileNameOf(savesToModels(file, target) ? file.model.path : file.path));
    SaveResult result;
    const auto plan = [&](const Progress& progress) {
        options.progress = progress;
        result = {planSave(file, target, options)};
    };
    hooks.run(label, plan);
    if (result.isBlocked) {
        return result;
    }
    if (const bool keeps = hooks.review(result); std::exchange(options.keepsSharedMaterials, keeps) != keeps) {
        hooks.run(label, plan);
    }
    hooks.run(label, [&](const Progress& progress) { result.warnings = commit(result.writes, progress); });
    return result;
}

} // namespace

SaveResult saveDocument(Document& document, SaveTarget target, const SaveOptions& options, const SaveHooks& hooks)
{
    const OpenedFile file = mergeOutsideChanges(document, target, hooks);
    SaveResult result = saveFile(file, target, options, hooks);
    if (result.isBlocked) {
        return result;
    }
    if (savesToModels(file, target)) {
        OpenedFile fresh;
        hooks.run(tr("Reading the saved files"), [&](const Progress& /*progress*/) {
            fresh = reopenAfterSave(file, result, {}); // The files are written, so it is too late to cancel.
        });
        document.takeInSave(std::move(fresh), result.renumbering);
    }
    if (!document.format().hasScene() && result.unwritable.empty()) {
        document.markMaterialsSaved();
    } else if (document.format().hasScene() && target == SaveTarget::OpenFile) {
        document.markSavedAsScene(file.path);
    }
    document.addToReport(result.lossy);
    return result;
}

Report saveSceneBeside(Document& document, const SaveHooks& hooks)
{
    const QString path = pathOfSceneBeside(document.path());
    Report warnings;
    hooks.run(tr("Saving %1").arg(fileNameOf(path)),
              [&, file = document.file(), base = document.storedScene()](const Progress& progress) {
                  warnings = commit(planSceneBeside(file, base), progress);
              });
    document.markSavedBeside(path);
    return warnings;
}

} // namespace burnish
