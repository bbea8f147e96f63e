#pragma once

#include "core/render/picture.h"

namespace burnish {

class Viewport;

/// Starts from the viewport's own size. Null if the user cancels.
std::optional<PictureOptions> askPictureOptions(Viewport& viewport);

/// Draws with the viewport's renderer, under a dialog that shows progress. Null if the user cancels.
QImage renderWithProgress(Viewport& viewport, const Stage& stage, const PictureOptions& options);

} // namespace burnish
