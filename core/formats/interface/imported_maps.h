#pragma once

#include "core/formats/interface/imported.h"

// What the readers share for a model's maps: embedded images, converted images, and the choice of UV sets.
namespace burnish {

/// Adds an image to the model, and returns its `TextureMap::file`. Scenes store that, so it must not change.
/// `number` tells it from the model's others, and is used where `name` is empty or taken.
QString embedImage(Model& model, const QString& name, std::size_t number, const QByteArray& content);

/// Null if it cannot be read, which is reported when the maps are loaded. The model then depends on its file.
QImage peekImage(Imported& imported, const TextureMap& map);

/// Points `map` to an embedded copy of its image that `convert` has made. `kind` starts the copy's name.
void convertImage(Imported& imported, TextureMap& map, const QString& kind, const std::function<QImage()>& convert);

/// For a format that ignores an image's alpha, as a diffuse map never does. `image` is the map's own.
void dropAlphaOfImage(Imported& imported, TextureMap& map, const QImage& image);

/// Which of a file's sets of texture coordinates become the mesh's two, on the faces of one material.
struct UvChannels {
    std::size_t first = 0;
    std::size_t second = 1;
};

/// The material that some faces have, by its index in the model, and the UV sets that it reads.
struct MaterialUsage {
    std::uint32_t material = 0;
    UvChannels uvChannels;
};

/// The first is that of the diffuse map, if there is one. `channels` holds the set that each map reads in the file.
/// It sets each map's `uvSet`, and reports a map that reads a third.
UvChannels chooseUvChannels(Material& material, const PerSlot<std::size_t>& channels, Imported& imported);

} // namespace burnish
