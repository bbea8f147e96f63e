#pragma once

#include "core/render/compositor.h"
#include "core/render/passes/difference_pass.h"

namespace burnish {

/// Lays the pictures out in a window's frame, all on the GPU. A tile's pictures go through canvases, which are only as
/// large as that tile. The rest of the frame keeps the backdrop.
class FrameComposer {
public:
    /// With `keepsBackdrop`, the grid is drawn only after a change, since it takes a software driver longer than the
    /// lighting.
    FrameComposer(Compositor& compositor, bool keepsBackdrop) : m_compositor(compositor), m_keepsBackdrop(keepsBackdrop)
    {
    }

    /// As Renderer::clearFrame.
    void clear(const Stage& stage, QSize paneSize, bool withGrid, Framebuffer& frame);

    /// A canvas for each picture, with what a cleared `frame` has in the tile. Drawing straight onto those saves a
    /// pass.
    std::span<Framebuffer> freshCanvases(const Scene& scene, const QRect& tile, const Framebuffer& frame);

    /// Fills the canvases with the compositor's pictures.
    void resolveCanvases(const Stage& stage, const RenderRegion& region, bool withGrid);

    /// Puts the canvases into the region's tile of each pane, or their difference into that of the only one.
    void placeCanvases(const Scene& scene, const RenderRegion& region, const Framebuffer& frame);

    DifferenceSums measureCanvases() { return m_difference.measure(m_canvases.at(0), m_canvases.at(1)); }

    void releaseBuffers();

private:
    void allocateCanvases(const Scene& scene, QSize size);

    Compositor& m_compositor;
    bool m_keepsBackdrop;
    DifferencePass m_difference;
    std::vector<Framebuffer> m_canvases;
    Framebuffer m_backdropPicture;
    Backdrop m_backdrop;
};

} // namespace burnish
