#pragma once

#include "core/formats/child/import_messages.h"

#include <chrono>

namespace burnish {

/// How long the child may go without a sign of progress.
struct ImportTimeouts {
    std::chrono::milliseconds base{15'000};
    std::chrono::milliseconds perMegabyte{3'000};
};

/// Has the file read in a child process, where a crash or a hang harms nothing. The mesh comes back finished.
/// The program's main function must call `runImportChildIfAsked` first.
Imported importInChildProcess(const ImportRequest& request, const Progress& progress,
                              const ImportTimeouts& timeouts = {});

} // namespace burnish
