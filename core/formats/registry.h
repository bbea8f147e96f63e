#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

std::span<const Format* const> allFormats();

/// The format that opens `path`, by its prefix or extension. Assimp's is the last resort.
const Format& formatOf(const QString& path);

/// As `formatOf`, but where that would leave a model to Assimp, its first bytes count too.
const Format& readerOf(const QString& modelPath);

/// The format that exports to `path`, or null.
const Format* exportFormatOf(const QString& path);

/// The extensions of the formats that have a capability, such as `&FormatInfo::exports`.
QStringList extensionsWhere(const std::function<bool(const FormatInfo&)>& holds);

/// The same as "*.obj *.mtl …", for file dialogs.
QString patternsWhere(const std::function<bool(const FormatInfo&)>& holds);

/// Whether the open file's own format can save it.
bool canSaveInPlace(const OpenedFile& file);

/// Whether the model's format can take its materials, also if it is a scene that is open.
bool canSaveToModel(const OpenedFile& file);

} // namespace burnish
