#pragma once

#include "core/scene/material.h"

#include <QSize>

namespace burnish {

/// A finished frame on the GPU, which any context that shares with the renderer's can draw. The renderer leaves it
/// alone for as long as someone else holds a pointer to it. It must not outlive the renderer's context.
class FrameTexture;

/// Fills the bound draw framebuffer, of `size` pixels, with `texture` at its top left and `background` elsewhere.
/// `texture` may be null. It throws an Error if the driver refuses.
void drawFrameTexture(FrameTexture* texture, QSize size, const Color& background);

} // namespace burnish
