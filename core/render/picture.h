#pragma once

#include "core/render/renderer.h"

#include <functional>

namespace burnish {

inline constexpr int largestPictureSide = 16384;
inline constexpr int mostSamples = 256;

struct PictureOptions {
    QSize size{1280, 720};
    int samples = defaultSamples;
    bool transparent = false;
};

/// Is told the share of the work that is done. It may throw to stop, and must leave the OpenGL context current.
using PictureProgress = std::function<void(double)>;

/// The stage as it is exported: one pane bare, or several in a row with their labels.
QImage renderPicture(Renderer& renderer, const Stage& stage, const PictureOptions& options,
                     const PictureProgress& progress = {});

} // namespace burnish
