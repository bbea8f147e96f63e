#pragma once

#include "core/render/picture.h"

namespace burnish {

class Viewport;

/// Starts from the viewport's own size. Null if the user cancels.
std::optional<PictureOptions> askPictureOptions(Viewport& viewport);

} // namespace burnish
