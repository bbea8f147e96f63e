#pragma once

#include "core/scene/material.h"

namespace burnish {

// The images of the built-in presets. They are generated into the user's data folder when they are first needed.

/// Where the image `name` is kept. That is a pattern's name, or for its normal map, that and "-normal".
QString builtInTexturePath(const QString& name);

bool isBuiltInTexture(const QString& file);

/// Writes those of the material's built-in textures that are not on disk. One that cannot be written stays missing,
/// and is reported like any other when it is loaded.
void provideTextures(const Material& material);

} // namespace burnish
