#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

/// Menus and help texts follow this order.
std::span<const Format> allFormats();

/// The format that opens `path`, by its prefix or extension. Assimp's is the last resort.
const Format& formatOf(const QString& path);

/// The format of a model as it has been read. For a file that Assimp has read it is Assimp's, which has no editor.
const Format& formatOf(const ModelFile& model);

/// As `formatOf`, but the first bytes of a file whose extension would leave it to Assimp count too.
const Format& formatByContent(const QString& modelPath);

/// The format that exports to `path`, or null.
const Format* exportFormatOf(const QString& path);

/// The extensions of the formats that have a capability, such as `&Format::exports`.
QStringList extensionsWhere(const std::function<bool(const Format&)>& holds);

/// The same as "*.obj *.mtl …", for file dialogs.
QString patternsWhere(const std::function<bool(const Format&)>& holds);

} // namespace burnish
