#pragma once

#include "core/formats/interface/imported.h"

// Images that a model holds itself, or that are worked out from others while it is read.
namespace burnish {

/// Adds an image to the model, and returns its `TextureMap::file`. Scenes store that, so it must not change.
/// `number` tells it from the model's others, and is used where `name` is empty or taken.
QString embedImage(Model& model, const QString& name, std::size_t number, const QByteArray& content);

/// Null if it cannot be read, which is reported when the maps are loaded. The model then depends on its file.
QImage peekImage(Imported& imported, const TextureMap& map);

/// Points `map` to an embedded copy of its image that `convert` has made. `kind` starts the copy's name.
void convertImage(Imported& imported, TextureMap& map, const QString& kind, const std::function<QImage()>& convert);

} // namespace burnish
