#pragma once

#include "core/formats/interface/imported.h"
#include "core/formats/mtl/mtl_catalog.h"

// Adds the materials of MTL files to a model that is being read. Those that add one return its index.
namespace burnish {

enum class MtlComments { Count, Ignored };

/// Null if it cannot be read. Either way, the report gets a line.
std::optional<MtlLibrary> readReported(const QString& path, Report& report);

std::uint32_t addDefined(Imported& imported, const MtlCatalog::Definition& definition, const QString& name,
                         PathResolver& resolver, MaterialOrigin origin, MtlComments comments = MtlComments::Count);

/// Adds the definitions that `imported` lacks, as unused materials, of which nothing is reported.
void addUnused(Imported& imported, const MtlCatalog& catalog, PathResolver& resolver);

/// For a name that no library defines.
std::uint32_t addUndefined(Imported& imported, Material material, MaterialOrigin origin);

} // namespace burnish
