#pragma once

#include "core/formats/collada/collada_document.h"
#include "core/formats/interface/import_listener.h"
#include "core/formats/interface/imported.h"

namespace burnish {

/// Reads a plain file itself, which is several times as fast as Assimp, and any other with Assimp. It is null for other
/// XML.
std::optional<Imported> readCollada(const QString& path, const ImportListener& listener);

/// A plain file has only sound triangles, polygons without holes and lines, placed by nodes without a skin. For any
/// other, it returns null and leaves `document` as it was. Otherwise it frees that.
std::optional<Imported> readPlainCollada(std::unique_ptr<ColladaDocument>& document, const ImportListener& listener);

} // namespace burnish
