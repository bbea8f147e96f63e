#pragma once

#include "core/formats/gltf/pbr_material.h"

namespace burnish {

/// The remainder that an export has put into a material's `extras`, with its images added to the model. It holds every
/// value, and counts only while the standard values still agree with it, since other programs pass extras on unread.
/// A map, an emission or a switch that another program has changed is taken from the material itself.
std::optional<GltfMaterial> readExactMaterial(const Json& entry, GltfAsset& asset, GltfTextures& textures,
                                              Imported& imported);

/// Starts the name of an image in which an export has joined an opacity map to the diffuse one.
inline constexpr QLatin1StringView joinedImageName("colour and opacity");

/// The member of a material's `extras` that holds its remainder.
inline constexpr const char* remainderKey = "burnish_remainder";

/// Takes in the remainder of `entry`, with the images that only it names.
void applyRemainderOf(const Json& entry, GltfAsset& asset, ImportedMaterial& material, Imported& imported);

} // namespace burnish
