#pragma once

#include "core/formats/collada/collada_document.h"
#include "core/formats/in_place/model_editor.h"

namespace burnish {

/// Binds materials so that each primitive has the one whose URL `wanted` has at its number, and leaves the document
/// indexed. Returns the numbers of those whose binding has changed.
std::vector<std::size_t> bindMaterials(ColladaDocument& document, const QByteArrayList& wanted);

/// Assimp 5.2 takes the wrong vertices for a primitive if an earlier one of its mesh has the same as in another
/// instance, and it does not. This tells whether that is so for the primitive with that number.
bool confusesAssimp(const ColladaDocument& document, std::size_t number);

/// Returns the URL of the material that each primitive of the document is to have. Where the placements of a node
/// through <instance_node> are to differ, that node is copied first, which gives the primitives new numbers.
/// `assigned` has the URLs that they have now.
QByteArrayList separatePlacements(ColladaDocument& document, const PrimitiveMaterials& wanted, QByteArrayList assigned);

} // namespace burnish
