#pragma once

#include "core/base/progress.h"
#include "core/formats/interface/imported.h"

namespace burnish {

/// `text` is as XmlDocument takes it. It is freed before the mesh is built. The result is null for other XML.
std::optional<Imported> readCollada(QByteArray text, const QString& path, const Progress& progress);

/// As FormatReader::readModel.
std::optional<Imported> readColladaFile(const QString& path, const Progress& progress);

} // namespace burnish
