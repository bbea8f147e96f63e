#pragma once

#include "core/document/document.h"

// The sequence by which a document is saved in place. A step that throws ends it, and unless the
// commit has gone through, every file is then as it was. A hook throws Cancelled where the user would rather not save.
namespace burnish {

/// What the sequence leaves to its caller. The defaults ask nothing, and work on the caller's thread.
struct SaveHooks {
    using Work = std::function<void(const Progress&)>;

    /// Does a step that may take long. The work does not touch the document.
    std::function<void(const QString& label, const Work&)> run = [](const QString& /*label*/, const Work& work) {
        work({});
    };

    /// Is called before the files are read again, and throws if one of them looks half written.
    std::function<void()> checkFiles = [] {};

    /// The open scene or preset has been changed by someone else, and cannot be read. Returning replaces it.
    std::function<void(const Error&)> confirmReplacing = [](const Error& error) { throw Error(error); };

    /// Decides between the edits and other people's changes to the same values.
    std::function<Merge::Outcome(std::span<const Conflict>)> resolveConflicts =
        [](std::span<const Conflict> /*conflicts*/) { return Merge::Outcome::OursWins; };

    /// Sees the plan before it is committed, and returns `SaveOptions::keepsSharedMaterials`.
    std::function<bool(const SavePlan&)> review = [](const SavePlan& /*plan*/) { return true; };
};

/// A plan that has been committed, unless it is blocked.
struct SaveResult : SavePlan {
    Report warnings; ///< Of the commit.
};

/// Merges what others have changed, plans, reviews and commits, reads the models back, and marks what is saved.
SaveResult saveDocument(Document& document, SaveTarget target, const SaveOptions& options = {},
                        const SaveHooks& hooks = {});

/// Saves all but the materials into the scene beside the document's model. Returns the commit's warnings.
Report saveSceneBeside(Document& document, const SaveHooks& hooks = {});

} // namespace burnish
