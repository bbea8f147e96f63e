#pragma once

#include "core/base/progress.h"
#include "core/formats/interface/imported.h"

namespace burnish {

/// Reads a glTF or GLB file in this very process, where a bad file can crash the decoders of compressed meshes.
/// The mesh comes back finished. It is null for glTF 1.0.
std::optional<Imported> readGltf(QByteArray content, const QString& path, const Progress& progress);

/// As FormatReader::readModel.
std::optional<Imported> readGltfFile(const QString& path, const Progress& progress);

} // namespace burnish
