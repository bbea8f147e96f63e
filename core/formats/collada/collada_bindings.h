#pragma once

#include "core/formats/collada/collada_document.h"

namespace burnish {

/// Binds materials so that each primitive wears the one whose URL `wanted` has at its number, and leaves the document
/// indexed. Returns the numbers of those whose binding has changed.
std::vector<std::size_t> bindMaterials(ColladaDocument& document, const QByteArrayList& wanted);

} // namespace burnish
