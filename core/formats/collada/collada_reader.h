#pragma once

#include "core/formats/interface/import_listener.h"
#include "core/formats/interface/imported.h"

namespace burnish {

/// `text` is as XmlDocument takes it. It is freed before the mesh is built. The result is null for other XML.
std::optional<Imported> readCollada(QByteArray text, const QString& path, const ImportListener& listener);

} // namespace burnish
