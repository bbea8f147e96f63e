#pragma once

#include "core/formats/gltf/gltf_document.h"
#include "core/formats/in_place/model_editor.h"

// Splits primitives, which are numbered as in `firstPrimitiveNumbers`. The functions are those of a ModelEditor.

namespace burnish {

std::vector<std::uint32_t> storedGltfPrimitives(const Json& root);

std::size_t triangleCountOfGltfPrimitive(GltfAsset& asset, std::uint32_t number);

/// The pieces share the primitive's vertices, and each gets indices of its own after the file's other data. A
/// primitive that Draco has compressed gets its vertices there too, decoded.
void splitGltfPrimitives(GltfDocument& document, const PrimitivePieces& primitives);

} // namespace burnish
