#pragma once

#include "core/io/imported.h"
#include "core/io/mtl/mtl_library.h"
#include "core/io/obj/obj_chunk.h"
#include "core/io/path_resolver.h"

namespace burnish {

/// The libraries that an OBJ names, or else the one named after it, and last the materials inside the OBJ itself.
std::vector<MtlLibrary> readLibraries(std::span<const ObjChunk> chunks, PathResolver& resolver, Imported& imported);

/// Where a material that no library defines yet may be added, once the libraries are read. It may be empty.
QString libraryForNewMaterials(const Imported& imported);

} // namespace burnish
