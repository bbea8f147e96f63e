#pragma once

#include "core/render/picture.h"

namespace burnish {

/// What an exported picture says below its panes.
struct Explanations {
    QString caption;
    std::optional<std::size_t> equationsOf; ///< The material whose equation in each pane is given.
};

/// As `renderPicture`. The explanations take their room from the panes, so the whole has the size that is asked for.
QImage renderExplainedPicture(Renderer& renderer, const Stage& stage, const PictureOptions& options,
                              const Explanations& explanations, const Progress& progress = {});

} // namespace burnish
