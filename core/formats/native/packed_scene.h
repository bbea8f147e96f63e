#pragma once

#include "core/formats/interface/format.h"

// A ZIP archive of a scene with its model, its images and its shaders. docs/files.md describes it.

namespace burnish {

/// The archive's comment, which a ZIP file ends with. Any other archive opens as the model in it.
inline constexpr const char* packedSceneTrailer = "A scene for Burnish, with its files.";

ExportPlan exportPackedScene(const OpenedFile& file, const QString& path, const ExportOptions& options);

/// Unpacks the archive into the data folder, unless that has been done before. The files stay there, since unsaved work
/// and scenes that are saved from it name them.
StoredFile readPackedScene(const QString& path);

/// Whether the file is such a copy, and so no place to save anything.
bool isFromPackedScene(const QString& path);

} // namespace burnish
