#pragma once

#include "core/formats/gltf/pbr_material.h"

namespace burnish {

/// The remainder that an export has put into a material's `extras`, with its images added to the model. It holds every
/// value, and counts only while the standard values still agree with it, since other programs pass extras on unread.
std::optional<GltfMaterial> readExactMaterial(const Json& entry, GltfAsset& asset, Imported& imported);

/// The member of a material's `extras` that holds its remainder.
inline constexpr const char* remainderKey = "burnish_remainder";

/// Takes in the remainder of `entry`, with the images that only it names.
void applyRemainderOf(const Json& entry, GltfAsset& asset, ImportedMaterial& material, Imported& imported);

} // namespace burnish
