#pragma once

#include "core/formats/open_file.h"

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
    WritePlan plan;
};

/// The extensions that `exportFile` takes.
QStringList exportExtensions();

/// The plan replaces the file at `path`, unless the model depends on it, and no other. The extension picks the format.
/// `file` must outlive it.
Exported planExport(const OpenedFile& file, const QString& path, const ExportChoice& choice = {});

/// Plans and commits. The commit's warnings join `leftOut`.
Exported exportFile(const OpenedFile& file, const QString& path, const ExportChoice& choice = {});

/// Throws an Error if the model depends on the file at `path`. Returns the commit's warnings.
Report exportPicture(const OpenedFile& file, const QString& path, const QImage& picture);

} // namespace burnish
