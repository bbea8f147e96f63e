#pragma once

#include "core/formats/interface/finding.h"
#include "core/formats/interface/opened_file.h"

namespace burnish {

inline constexpr QLatin1StringView libraryLostId("library-lost");

/// Why VTK will not find the library that the OBJ names, if it will not.
std::optional<Finding> libraryLostInVtk(const OpenedFile& file);

} // namespace burnish
