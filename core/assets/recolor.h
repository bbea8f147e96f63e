#pragma once

#include "core/stage/stage.h"

namespace burnish {

/// The stage's material at `index` with that colour. A diffuse map gives way to a new image, which has the old one's
/// light and shade, and `color` as its mean over the material's faces. Throws an Error if that cannot be written.
Material recolored(const Stage& stage, std::size_t index, const Color& color);

} // namespace burnish
