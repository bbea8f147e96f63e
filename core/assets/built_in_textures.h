#pragma once

#include "core/scene/material.h"

namespace burnish {

// The images of the built-in presets. They are generated into the user's data folder when they are first needed.

bool isBuiltInTexture(const QString& file);

/// How presets and scenes name one, which holds on any computer: "builtin:NAME.png".
QString nameOfBuiltInTexture(const QString& file);

/// The path of the built-in texture that `name` stands for, or nothing. That is its built-in name, or its path in the
/// data folder of any user, by which version 0.2 named it.
QString findBuiltInTexture(const QString& name);

/// Writes the image if it is a built-in texture and is not on disk. One that cannot be written stays missing.
void provideTexture(const QString& file);

} // namespace burnish
