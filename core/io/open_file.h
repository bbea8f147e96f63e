#pragma once

#include "core/base/progress.h"
#include "core/io/report.h"
#include "core/stage/stage.h"

namespace burnish {

enum class FileKind { Shape, Model, Library, Preset, Scene };

/// By its prefix or extension.
FileKind kindOfFile(const QString& path);

struct OpenedFile {
    QString path; ///< Absolute, or "builtin:NAME".
    Stage stage;
    Report report;
};

/// Opens a file of any kind, with all that it names. Throws an Error that names the file and the cause, or Cancelled.
OpenedFile openFile(const QString& path, Progress& progress);

} // namespace burnish
