#pragma once

#include "core/formats/gltf/gltf_accessor.h"

namespace burnish {

struct DracoPrimitive {
    std::vector<std::uint32_t> indices;
    std::map<QString, GltfVectors>
        attributes; ///< By glTF's names. The primitive may have others that are not compressed.
};

/// Null unless the primitive has KHR_draco_mesh_compression.
std::optional<DracoPrimitive> decodeDraco(GltfAsset& asset, const Json& primitive, const Progress& progress);

} // namespace burnish
