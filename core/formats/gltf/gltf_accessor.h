#pragma once

#include "core/formats/gltf/gltf_asset.h"

#include <glm/vec4.hpp>

namespace burnish {

// glTF takes these numbers from OpenGL.
struct GltfComponent {
    enum Type : std::size_t {
        Byte = 5120,
        UnsignedByte = 5121,
        Short = 5122,
        UnsignedShort = 5123,
        UnsignedInt = 5125,
        Float = 5126
    };
};
inline constexpr std::size_t gltfVertexTarget = 34962;
inline constexpr std::size_t gltfIndexTarget = 34963;

/// The elements of an accessor, each of `width` numbers. Normalised integers have become shares.
struct GltfVectors {
    std::size_t width = 1;
    std::vector<float> numbers;

    std::size_t count() const { return numbers.size() / width; }

    /// The components that it lacks are those of (0, 0, 0, 1).
    glm::vec4 at(std::size_t element) const
    {
        const float* first = &numbers[element * width];
        return {first[0], width > 1 ? first[1] : 0, width > 2 ? first[2] : 0, width > 3 ? first[3] : 1};
    }
};

// The two functions apply any sparse values.
GltfVectors readVectors(GltfAsset& asset, const Json& accessorIndex);
std::vector<std::uint32_t> readIndices(GltfAsset& asset, const Json& accessorIndex);

/// What an integer of an accessor is divided by. It is 1 unless the accessor is normalised.
float normalizingDivisor(const Json& accessor);

} // namespace burnish
