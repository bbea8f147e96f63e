#pragma once

#include "core/scene/pane.h"

#include <QByteArray>
#include <QString>

namespace burnish {

/// A file of shaders/ with its includes resolved, since OpenGL has none, and with `defines` after its version line.
QByteArray shaderSource(const QByteArray& name, const QByteArray& defines = {});

/// The arguments of the shaders' `Switches` constructor.
QByteArray switchesAsGlsl(const Shading& shading);

// A user's shader is compiled on its own, and linked with the shaders that call `userShade`.

/// A whole fragment shader of `UserShader::code`. The names that it declares get a prefix, so that none of them can
/// clash with one of Burnish's.
QByteArray userShaderUnit(const QByteArray& code);

/// The name that one of the user's uniforms has in that unit.
QByteArray linkedName(const QString& uniform);

/// The first errors in a driver's log about that unit, one on each line, with `file` and the user's own line numbers.
QString userShaderErrors(const QString& file, const QByteArray& code, const QString& log);

} // namespace burnish
