#pragma once

#include "core/formats/gltf/pbr_material.h"

namespace burnish {

/// The Phong values that GlbMaterials has put into a material's `extras`, with their images added to the model.
/// They count only while the standard values still agree with them, since other programs pass extras on unread.
std::optional<GltfMaterial> readExactMaterial(const Json& entry, GltfAsset& asset, Imported& imported);

} // namespace burnish
