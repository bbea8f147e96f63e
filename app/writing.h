#pragma once

#include "core/base/text.h"
#include "core/formats/interface/opened_file.h"
#include "core/formats/interface/plans.h"

namespace burnish {

// What the commands that write files have in common.

struct SaveOutcome {
    QString summary = tr("Nothing had to change");
    Report warnings;
};

/// Throws an Error that says what to do instead, unless the file can be saved in place.
void requireEditableInPlace(const OpenedFile& opened);

/// The plan for what has changed since `before`, or null if nothing has. It prints what is to be said first, and throws
/// an Error if none of the changes can be written.
std::optional<SavePlan> planChangeInPlace(const OpenedFile& opened, const EditableStage& before);

SaveOutcome outcomeOf(const SavePlan& plan);

/// Saves what `change` does to the file, which must be one that can be saved in place.
SaveOutcome changeInPlace(OpenedFile& opened, const std::function<void()>& change);

/// Calls `work` again for as long as another program gets in between its reading and its writing.
void retryWhileChangedMeanwhile(const std::function<void()>& work);

/// Prints the export's warnings, and the path of each file that it writes.
void exportAndList(const OpenedFile& opened, const QString& path, const ExportOptions& options);

} // namespace burnish
