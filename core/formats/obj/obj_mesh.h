#pragma once

#include "core/assets/text_codec.h"
#include "core/base/progress.h"
#include "core/formats/interface/imported.h"
#include "core/formats/obj/obj_chunk.h"

namespace burnish {

/// Gives the material of the faces that follow a `usemtl`, or with null, of those before any.
/// It is asked only for names that a face uses.
using MaterialLookup = std::function<std::uint32_t(const ObjChunk::Statement*)>;

/// The share of a load that is done once the chunks have been parsed.
inline constexpr double objParsingShare = 0.6;

/// Joins the chunks into `imported`'s mesh, with one vertex for each distinct corner. Their lines must count from the
/// file's start. `codec` is for the names of parts.
void buildObjMesh(std::vector<ObjChunk> chunks, const MaterialLookup& materialOf, const TextCodec& codec,
                  Imported& imported, const Progress& progress);

} // namespace burnish
