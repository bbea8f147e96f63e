#pragma once

#include "core/formats/json/json.h"
#include "core/scene/material.h"

// A map's wrapping, filter and placement as glTF has them, whose v runs down the image.
namespace burnish {

// The two functions return an empty object for what glTF assumes anyway.
Json samplerOf(const TextureMap& map);
Json textureTransformOf(const TextureMap& map);

void applySampler(TextureMap& map, const Json& sampler);
void applyTextureTransform(TextureMap& map, const Json& transform);

} // namespace burnish
