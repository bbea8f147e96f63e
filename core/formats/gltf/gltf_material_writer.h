#pragma once

#include "core/formats/gltf/pbr_material.h"

namespace burnish {

/// What all primitives that use a material have. glTF forbids a map that one of them cannot show.
struct GltfMaterialUsers {
    std::size_t uvSets = SIZE_MAX; ///< The fewest that any has.
    bool haveNormals = true;
    bool showColors = false; ///< Whether any that is shown has vertex colours.
    bool showAlphas = false;
    bool haveColors = true; ///< Whether all have vertex colours.
};

/// One edit of a material, and all that it takes to write it. An export is the edit of a blank material.
struct GltfEdit {
    Material before;
    Material after;
    GltfMaterial stated; ///< What the material's factors give before the edit.
    GltfMaterialUsers users;
    std::optional<Color> reflectance; ///< If set, it is written in place of what the specular colour implies.
    bool isNew = false;               ///< Whether every property is to be written, also those that have glTF's default.
    bool isExact = false;         ///< Whether the material has an export's extras, with which the factors must agree.
    bool diffuseHasAlpha = false; ///< Of the image in `after`.

    /// The index of one of the stage's images in the file, which is added if it needs to be.
    std::function<std::optional<std::size_t>(const QString&)> imageIndexOf;
};

/// `entry`, with just those properties changed that the edit speaks of. The textures, samplers and extensions that it
/// needs are added to `root`.
Json withEditWritten(Json entry, const GltfEdit& edit, Json& root);

/// Whether a material's highlight has the colour of its base, whatever its specular factors say.
bool isPureMetal(const GltfMaterial& material);

} // namespace burnish
