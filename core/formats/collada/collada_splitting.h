#pragma once

#include "core/formats/collada/collada_document.h"
#include "core/formats/in_place/model_editor.h"

namespace burnish {

/// How many triangles fill the faces of a <triangles>, a <polylist> or the like.
std::size_t triangleCountOfPrimitive(const XmlElement& primitive);

/// Puts an element for each piece in the place of `primitive`, with the same inputs and symbol. Polygons stay whole,
/// and strips and fans become <triangles>. Returns false, and changes nothing, if a polygon lies in several pieces.
bool splitColladaPrimitive(const XmlElement& primitive, const PieceNumbers& pieces);

} // namespace burnish
