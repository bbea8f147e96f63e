#pragma once

#include "core/formats/assimp/source_facts.h"
#include "core/formats/collada/collada_document.h"
#include "core/formats/interface/imported.h"

namespace burnish {

/// Reads the materials itself, and the geometry with Assimp in this very process. It is null for other XML.
std::optional<Imported> readCollada(const QString& path, const ImportListener& listener);

/// Turns `document` into what Assimp is to read: one without its flaws, in which each primitive wears a blank material
/// whose index is the primitive's place in its node.
SourceFacts prepareForAssimp(ColladaDocument& document);

} // namespace burnish
