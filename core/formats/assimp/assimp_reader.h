#pragma once

#include "core/formats/assimp/assimp_materials.h"

namespace burnish {

/// Reads a file with Assimp in this very process, which a bad file can crash or hang. The mesh comes back finished.
Imported readWithAssimp(const QString& path, const Progress& progress);

} // namespace burnish
