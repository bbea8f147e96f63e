#pragma once

#include "core/formats/interface/imported.h"

namespace burnish {

using ModelReading = std::function<Imported(const QString& path)>;

/// Unpacks a ZIP, KMZ or ZAE into the empty `folder`, and returns the model in it with its images embedded. From then
/// on the process can read no file outside that folder, so only the import child may call this.
Imported readArchive(const QString& path, const QString& folder, const ModelReading& readModel,
                     const Progress& progress);

} // namespace burnish
