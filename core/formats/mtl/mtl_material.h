#pragma once

#include "core/assets/path_resolver.h"
#include "core/formats/mtl/mtl_values.h"

namespace burnish {

/// The file that a map statement in the library at `libraryPath` names.
ResolvedPath findImage(const MtlMap& map, const QString& libraryPath, PathResolver& resolver);

/// The material that a block's author meant. docs/formats.md has the rules.
Material materialOf(const MtlValues& values, const QString& name, const QString& libraryPath, PathResolver& resolver,
                    Report& report, QStringList& guessedKeys);

} // namespace burnish
