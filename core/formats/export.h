#pragma once

#include "core/assets/commit.h"
#include "core/formats/registry.h"

// Writes what is open in other formats. docs/saving.md says what each holds.
namespace burnish {

/// The plan replaces the file at `path`, unless the model depends on it, and no other. The extension picks the format.
/// `file` must outlive it.
ExportPlan planExport(const OpenedFile& file, const QString& path, ExportOptions options = {});

/// Plans and commits. The commit's warnings join `leftOut`.
ExportPlan exportFile(const OpenedFile& file, const QString& path, const ExportOptions& options = {});

/// Commits a plan of pictures. Throws an Error if the model depends on any of their files. Returns the commit's
/// warnings.
Report exportPictures(const OpenedFile& file, WritePlan plan, const Progress& progress = {});

/// Throws an Error if the model depends on the file at `path`. Returns the commit's warnings.
Report exportPicture(const OpenedFile& file, const QString& path, const QImage& picture, const Progress& progress = {});

} // namespace burnish
