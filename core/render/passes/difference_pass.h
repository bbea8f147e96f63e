#pragma once

#include "core/render/gl/framebuffer.h"
#include "core/render/gl/screen_pass.h"
#include "core/render/passes/difference.h"

namespace burnish {

/// What `heatMapOf` does, on the GPU. Both pictures must be of one size, and as Renderer::Alpha::Coverage has them.
class DifferencePass {
public:
    /// Draws it opaque into `target`, with its bottom left at `origin`.
    void drawHeatMap(const Framebuffer& first, const Framebuffer& second, const HeatScale& scale,
                     const Framebuffer& target, QPoint origin);

    /// Adds up blocks of pixels on the GPU, and reads back one texel for each block.
    DifferenceSums measure(const Framebuffer& first, const Framebuffer& second);

private:
    ScreenPass m_pass;
    GlTexture m_colors;
    std::optional<HeatScale> m_scaleOfColors;
};

} // namespace burnish
