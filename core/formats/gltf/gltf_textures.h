#pragma once

#include "core/formats/gltf/gltf_asset.h"
#include "core/formats/json/json.h"
#include "core/scene/material.h"

namespace burnish {

/// Turns a glTF file's references to textures into maps.
class GltfTextures {
public:
    GltfTextures(GltfAsset& asset, Imported& imported) : m_asset(asset), m_imported(imported) {}

    /// An image without a name is known by a number, which scenes store. Images are numbered as they first appear in
    /// the materials that are given here, and any others after them.
    void numberImagesOf(const Json& material);

    /// `info` is a textureInfo, or null for no map.
    TextureMap map(const Json& info, const QString& materialName);

    /// Takes in the images that no map has: an embedded one since a scene may name it, and a file so that it is spared.
    void addOtherImages();

    /// The n of the TEXCOORD_n that it is read at.
    static std::size_t channelOf(const Json& info);

private:
    std::size_t numberOf(const Json& imageIndex);
    QString fileOf(const Json& imageIndex, const QString& materialName);

    GltfAsset& m_asset;
    Imported& m_imported;
    std::map<std::size_t, std::size_t> m_numbers;
    std::map<std::size_t, QString> m_embeddedFiles;
};

// A map's wrapping, filter and placement as glTF has them, whose v runs down the image.
// The first two functions return an empty object for what glTF assumes anyway.
Json samplerOf(const TextureMap& map);
Json textureTransformOf(const TextureMap& map);

void applySampler(TextureMap& map, const Json& sampler);
void applyTextureTransform(TextureMap& map, const Json& transform);

} // namespace burnish
