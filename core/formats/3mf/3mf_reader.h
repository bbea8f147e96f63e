#pragma once

#include "core/base/progress.h"
#include "core/formats/3mf/3mf_package.h"
#include "core/formats/interface/imported.h"

namespace burnish {

/// Reads the items of a package's build. The mesh comes back finished.
Imported readThreeMf(const ThreeMfPackage& package, const QString& path, const Progress& progress);

/// For the name of a unit in a 3MF or an AMF file. Both take millimetres where they name none.
double metresPerPrintUnit(const QString& unit);

/// As FormatReader::readModel.
std::optional<Imported> readThreeMfFile(const QString& path, const Progress& progress);

} // namespace burnish
