#pragma once

#include "core/render/renderer.h"

namespace burnish {

class Progress;

struct HighlightMatch {
    double scale = 1; ///< The other pane's new `shininess_scale`.
    Difference before;
    Difference after;
};

/// Fits the scale of pane `other` by least squares, so that its highlights in this view cover what the first pane's do.
/// Brightness does not count: the bare lobes are compared. Null if the first pane shows no highlight.
std::optional<HighlightMatch> matchHighlight(Renderer& renderer, const Stage& stage, std::size_t other, QSize paneSize,
                                             Progress& progress);

} // namespace burnish
