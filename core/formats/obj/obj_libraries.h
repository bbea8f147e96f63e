#pragma once

#include "core/assets/path_resolver.h"
#include "core/formats/interface/imported.h"
#include "core/formats/mtl/mtl_library.h"
#include "core/formats/obj/obj_chunk.h"

namespace burnish {

/// The libraries that an OBJ names, or else the one named after it, and last the materials inside the OBJ itself.
std::vector<MtlLibrary> readLibraries(std::span<const ObjChunk> chunks, PathResolver& resolver, Imported& imported);

/// Where a material that no library defines yet may be added, once the libraries are read. It may be empty.
QString libraryForNewMaterials(const Imported& imported);

} // namespace burnish
