#pragma once

#include "core/render/picture.h"

namespace burnish {

class Viewport;

/// Starts from the viewport's own size. A sweep changes `materials`. Null if the user cancels.
std::optional<PictureOptions> askPictureOptions(Viewport& viewport, const std::vector<std::size_t>& materials);

} // namespace burnish
