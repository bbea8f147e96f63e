#pragma once

#include "ui/files/feedback.h"
#include "ui/files/file_dialogs.h"
#include "ui/outline/selection.h"

namespace burnish {

/// What all the file commands work with.
struct FileContext {
    Document& document;
    const Selection& selection;
    FileDialogs& dialogs;
    Feedback& feedback;
};

} // namespace burnish
