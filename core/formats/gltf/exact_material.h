#pragma once

#include "core/formats/gltf/pbr_material.h"

namespace burnish {

/// The Phong values that GlbMaterials has put into a material's `extras`, with their images added to the model.
/// They count only while the standard values still agree with them, since other programs pass extras on unread.
std::optional<GltfMaterial> readExactMaterial(const Json& entry, GltfAsset& asset, Imported& imported);

/// The member of a material's `extras` that holds its remainder.
inline constexpr const char* remainderKey = "burnish_remainder";

/// Takes in the remainder of `entry`, with the images that only it names.
void applyRemainderOf(const Json& entry, GltfAsset& asset, ImportedMaterial& material, Imported& imported);

} // namespace burnish
