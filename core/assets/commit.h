#pragma once

#include "core/assets/write_plan.h"
#include "core/base/error.h"
#include "core/base/report.h"

// The only way by which Burnish writes a file.
namespace burnish {

/// Another program has changed a file since it was read, or is still writing it. A new plan may go through.
class ChangedMeanwhile : public Error {
public:
    using Error::Error;
};

/// Throws ChangedMeanwhile if some program has the file open for writing.
void checkNotBeingWritten(const QString& path);

/// Also throws ChangedMeanwhile if the file is no longer of `version`.
void checkUnchanged(const QString& path, const FileVersion& version);

/// Writes all of the plan's files, or throws an Error and leaves all as they were. Each keeps its permissions, group
/// and extended attributes, and a symbolic link stays one. It returns warnings about what could not be kept.
/// The files take their places in the plan's order, after its additions. Those with an interim content get their own
/// last. There is a checkpoint before each step that could fail, and what that throws undoes the commit.
Report commit(const WritePlan& plan, const Progress& progress = {});

/// Commits a plan of that one file.
void writeAtomically(const QString& path, const QByteArray& content);

} // namespace burnish
