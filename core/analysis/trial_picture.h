#pragma once

#include "core/render/renderer.h"

// What the fits of one pane to another have in common.
namespace burnish {

/// The first pane, unsmoothed, and as `heatMapOf` takes it.
QImage trialPicture(Renderer& renderer, const Stage& stage, QSize size);

} // namespace burnish
