#pragma once

#include <QByteArray>
#include <QString>

namespace burnish {

// A user's shader is compiled on its own, and linked with the shaders that call `userShade`.

/// A whole fragment shader of `UserShader::code`. The names that it declares get a prefix, so that none of them can
/// clash with one of Burnish's.
QByteArray userShaderUnit(const QByteArray& code);

/// The name that one of the user's uniforms has in that unit.
QByteArray linkedName(const QString& uniform);

/// The first errors in a driver's log about that unit, one on each line, with `file` and the user's own line numbers.
QString userShaderErrors(const QString& file, const QByteArray& code, const QString& log);

} // namespace burnish
