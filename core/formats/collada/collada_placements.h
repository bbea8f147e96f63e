#pragma once

#include "core/formats/collada/collada_document.h"
#include "core/formats/in_place/model_editor.h"

namespace burnish {

/// Returns the URL of the material that each primitive of the document is to have. Where the placements of a node
/// through <instance_node> are to differ, that node is copied first, which gives the primitives new numbers.
/// `assigned` has the URLs that they have now.
QByteArrayList separatePlacements(ColladaDocument& document, const PrimitiveMaterials& wanted, QByteArrayList assigned);

} // namespace burnish
