#pragma once

#include "core/render/live/frame.h"

#include <QImage>

namespace burnish::test {

/// What a presenter of that size would show of it, drawn in the current context.
QImage readTexture(FrameTexture& texture, QSize size);

} // namespace burnish::test
