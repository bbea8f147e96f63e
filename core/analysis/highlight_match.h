#pragma once

#include "core/render/renderer.h"

namespace burnish {

struct Progress;

struct HighlightMatch {
    double scale = 1; ///< The other pane's new `shininess_scale`.

    // The main highlight's width in pixels of a pane, taken as that of a disc of the same area.
    double wantedWidth = 0; ///< In the first pane.
    double widthBefore = 0;
    double widthAfter = 0;
};

/// Fits the scale of pane `other` so that its main highlight is as large as the first pane's. That is the highlight of
/// the light that shines most in this view, out to where its bare lobe has half its peak. Null if there is none.
std::optional<HighlightMatch> matchHighlight(Renderer& renderer, const Stage& stage, std::size_t other, QSize paneSize,
                                             const Progress& progress);

} // namespace burnish
