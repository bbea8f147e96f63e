#pragma once

#include "core/scene/pane.h"

#include <QByteArray>

namespace burnish {

/// A file of shaders/ with its includes resolved, since OpenGL has none, and with `defines` after its version line.
QByteArray shaderSource(const QByteArray& name, const QByteArray& defines = {});

/// The arguments of the shaders' `Switches` constructor.
QByteArray switchesAsGlsl(const Shading& shading);

} // namespace burnish
