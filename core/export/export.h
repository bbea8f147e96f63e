#pragma once

#include "core/io/open_file.h"

// Writes what is open in other formats. docs/saving.md says what each holds.
namespace burnish {

/// What a format that holds one material, or one pane's convention, is given.
struct ExportChoice {
    std::optional<std::size_t> material;
    std::size_t pane = 0;
};

struct Exported {
    QStringList files; ///< The one that was asked for, and then those written beside it.
    Report leftOut;    ///< What the format cannot hold.
};

/// The extensions that `exportFile` takes.
QStringList exportExtensions();

/// Replaces the file at `path`, unless the model is read from it, and no other. The extension picks the format.
Exported exportFile(const OpenedFile& file, const QString& path, const ExportChoice& choice = {});

} // namespace burnish
