#pragma once

#include "core/formats/assimp/source_facts.h"

namespace burnish {

/// Walks through a PLY file's elements, fills in what `facts` holds of one, and throws an Error if it is cut short.
void surveyPly(const QByteArray& content, const QString& path, SourceFacts& facts);

} // namespace burnish
