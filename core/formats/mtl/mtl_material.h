#pragma once

#include "core/assets/path_resolver.h"
#include "core/formats/mtl/mtl_values.h"
#include "core/scene/material_override.h"

namespace burnish {

/// The file that a map statement in the library at `libraryPath` names.
ResolvedPath findImage(const MtlMap& map, const QString& libraryPath, PathResolver& resolver);

/// The material that a block's author meant. docs/formats.md has the rules.
Material materialOf(const MtlValues& values, const QString& name, const QString& libraryPath, PathResolver& resolver,
                    Report& report, QStringList& guessedKeys);

// The "# burnish {…}" comment is where an MTL keeps a material's remainder.

/// Applies as much of the block's comment to `material` as the statements still agree with, and returns that part.
/// `material` is what the statements give. The rest is reported.
MaterialOverride applyComment(Material& material, const MtlValues& values, const QString& libraryPath,
                              PathResolver& resolver, Report& report);

/// What a comment must hold to turn `stated` into `wanted`.
MaterialOverride remainderOf(const Material& stated, const Material& wanted);

/// The comment's line, or nothing if `remainder` names nothing.
QByteArray commentFor(const MaterialOverride& remainder, const QString& libraryPath);

} // namespace burnish
