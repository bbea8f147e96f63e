#pragma once

#include "core/render/draw/sample.h"
#include "core/render/passes/difference.h"
#include "core/scene/material.h"
#include "core/stage/stage.h"

#include <QSize>

namespace burnish {

/// A finished frame on the GPU, which any context that shares with the renderer's can draw. The renderer leaves it
/// alone for as long as someone else holds a pointer to it. It must not outlive the renderer's context.
class FrameTexture;

/// Fills the bound draw framebuffer, of `size` pixels, with `texture` at its top left and `background` elsewhere.
/// `texture` may be null. It throws an Error if the driver refuses.
void drawFrameTexture(FrameTexture* texture, QSize size, const Color& background);

/// What a window wants to show.
struct FrameRequest {
    Stage stage;
    QSize paneSize;
    bool withGrid = false;
    std::size_t number = 0;
};

/// How frames reach the window: as they are on the GPU, or read back.
enum class FrameTransfer { Texture, Image };

/// The panes as a window shows them.
struct Frame {
    std::shared_ptr<FrameTexture> texture; ///< For FrameTransfer::Texture.
    QImage image;                          ///< For FrameTransfer::Image.

    /// Only an exact frame of that layout has the figures, since they have to be read back.
    std::optional<Difference> difference;
    /// The most by which any two panes differ, in levels of 255. It has to be read back, so only the last frame of
    /// panes side by side has it, and only where a faint highlight may make them look alike.
    std::optional<int> gapBetweenPanes;
    double gain = 1; ///< The gain that a difference is drawn with.
    Detail detail = Detail::Full;
    std::size_t request = 0;
    bool isFinal = false;
    QString failure; ///< A frame with a failure has no picture.
    bool isContextLost = false;
    QStringList shaderErrors; ///< For each shown pane, as Renderer::shaderError.

    /// The last frame of a request, for the exception that is being handled.
    static Frame failed(std::size_t request);
};

} // namespace burnish
