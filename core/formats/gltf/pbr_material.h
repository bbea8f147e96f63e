#pragma once

#include "core/formats/gltf/gltf_textures.h"
#include "core/formats/interface/imported_maps.h"

namespace burnish {

/// A glTF material in Phong's terms, and what its primitives must take from their attributes.
struct GltfMaterial {
    Material values;
    Color reflectance{0}; ///< As in MaterialOrigin.
    UvChannels uvChannels;
    std::array<std::size_t, 2> colorSets{0, 1}; ///< The n of the COLOR_n for the first and the second vertex colour.
    bool blendsOrMasks = false;                 ///< Otherwise every alpha is ignored.

    // What it takes to find the factors again.
    double metalness = 0;
    double meanOfMetalnessMap = 1;
    double meanOfRoughnessMap = 1; ///< Or of the glossiness, where the material has that.
    double opacityOfTransmission = 1;
};

/// The Phong material that looks most like `entry`. All that is left out of it is reported under `name`.
GltfMaterial approximatePbr(const Json& entry, const QString& name, GltfTextures& textures, Imported& imported);

/// glTF's first vertex colour multiplies the base colour.
void multiplyByVertexColors(Material& material);

/// In linear light, with its strength.
Color emissionOf(const Json& entry);

/// What a surface with the material's index of refraction reflects head on.
double reflectanceOfIor(const Json& entry);

/// What a material reflects head on where it is no metal, by KHR_materials_ior and KHR_materials_specular.
Color dielectricReflectanceOf(const Json& entry);

} // namespace burnish
