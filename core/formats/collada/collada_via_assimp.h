#pragma once

#include "core/formats/assimp/source_facts.h"
#include "core/formats/collada/collada_document.h"
#include "core/formats/interface/imported.h"

namespace burnish {

/// Reads the materials itself, and the geometry with Assimp in this very process. The document is freed before that.
Imported readColladaViaAssimp(std::unique_ptr<ColladaDocument> document, const ImportListener& listener);

/// Turns `document` into what Assimp is to read: one without its flaws, in which each primitive wears a blank material
/// whose index is the primitive's place in its node.
SourceFacts prepareForAssimp(ColladaDocument& document);

} // namespace burnish
