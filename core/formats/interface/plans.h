#pragma once

#include "core/assets/write_plan.h"
#include "core/base/report.h"

// What a format would write. Making a plan changes nothing on disk; `commit` carries out its writes.
namespace burnish {

struct ChangedLine {
    bool isAdded = false;   ///< Otherwise it is removed.
    std::size_t number = 0; ///< In the file that has it.
    QString material;
    QString text;
};

struct FileChange {
    QString path;
    QByteArray before;
    QByteArray after;
    std::vector<ChangedLine> lines;
};

/// What saving a file in place would do.
struct SavePlan {
    WritePlan writes;
    QString summary;               ///< For the user, once it is committed. It has no full stop.
    std::vector<FileChange> files; ///< The changes to a model's files, line by line.
    QStringList copiedImages;      ///< The names of those that are copied from My Presets to beside them.
    Report unwritable;             ///< The edited materials that stay unsaved, each with the reason.
    Report lossy;                  ///< What is saved, but will not be seen by other programs.
};

struct ExportOptions {
    std::optional<std::size_t> material; ///< For a format that holds one.
    std::size_t pane = 0;                ///< For a format that follows one pane's convention.

    /// Is told the share that is done, while planning or writing. It may throw Cancelled.
    std::function<void(double)> advance = [](double /*share*/) {};
};

/// What an export would write.
struct ExportPlan {
    QStringList files; ///< The one that was asked for, and then those written beside it.
    Report leftOut;    ///< What the format cannot hold.
    WritePlan writes;
};

} // namespace burnish
