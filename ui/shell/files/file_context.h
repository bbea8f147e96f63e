#pragma once

#include "core/document/selection.h"
#include "ui/common/feedback.h"
#include "ui/common/file_dialogs.h"

namespace burnish {

/// What all the file commands work with.
struct FileContext {
    Document& document;
    const Selection& selection;
    FileDialogs& dialogs;
    Feedback& feedback;
};

} // namespace burnish
