#pragma once

#include "core/stage/stage.h"

namespace burnish {

/// The text of a shader's file, or of "builtin:NAME.glsl". Throws an Error that names the file and the cause.
QByteArray readShaderText(const QString& file);

/// Reads the shaders that the stage's panes name and it lacks, and drops the others. One that cannot be read has its
/// `failure` set. Returns whether anything has changed.
bool loadShaders(Stage& stage);

} // namespace burnish
