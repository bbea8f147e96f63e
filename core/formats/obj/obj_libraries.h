#pragma once

#include "core/assets/path_resolver.h"
#include "core/formats/interface/imported.h"
#include "core/formats/mtl/mtl_library.h"
#include "core/formats/obj/obj_chunk.h"

namespace burnish {

/// The libraries that an OBJ names, or else the one named after it, and last the materials inside the OBJ itself.
/// What saving has to know of them is noted in `imported.libraries`.
std::vector<MtlLibrary> readLibraries(std::span<const ObjChunk> chunks, PathResolver& resolver, Imported& imported);

} // namespace burnish
