#pragma once

#include "core/formats/assimp/source_facts.h"

namespace burnish {

/// Fills in what `facts` holds of a 3DS file.
void survey3ds(const QByteArray& content, SourceFacts& facts);

} // namespace burnish
