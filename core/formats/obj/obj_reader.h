#pragma once

#include "core/base/progress.h"
#include "core/formats/interface/imported.h"
#include "core/formats/text/block_reader.h"

namespace burnish {

/// Reads the OBJ in `device` on all cores, with its libraries. `path` is for finding those, and for messages.
Imported readObj(QIODevice& device, const QString& path, const Progress& progress,
                 qint64 blockBytes = BlockReader::usualBlockBytes);

/// As FormatReader::readModel.
std::optional<Imported> readObjFile(const QString& path, const Progress& progress);

} // namespace burnish
