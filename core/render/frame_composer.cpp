#include "core/render/frame_composer.h"

namespace burnish {
namespace {

bool showsDifference(const Scene& scene)
{
    return scene.shownLayout() == Layout::Difference;
}

/// As `paneCorner`, but from the bottom left, as OpenGL counts.
QPoint originOf(const Scene& scene, std::size_t pane, QSize paneSize)
{
    const QPoint corner = paneCorner(scene, pane, paneSize);
    return {corner.x(), (scene.rowCount() - 1) * paneSize.height() - corner.y()};
}

void fillWith(const Framebuffer& target, const glm::vec4& color)
{
    target.bind();
    glClearBufferfv(GL_COLOR, 0, &color.r);
}

} // namespace

void FrameComposer::clear(const Stage& stage, QSize paneSize, bool withGrid, Framebuffer& frame)
{
    const int columns = stage.scene.columnCount();
    const int rows = stage.scene.rowCount();
    frame.ensure({{columns * paneSize.width(), rows * paneSize.height()}, {GL_RGBA8}});
    if (showsDifference(stage.scene)) {
        m_backdropPicture = Framebuffer();
        fillWith(frame, {0, 0, 0, 1});
        return;
    }
    if (const Backdrop wanted = Backdrop::of(stage, {paneSize}, withGrid);
        !m_keepsBackdrop || wanted != m_backdrop || paneSize != m_backdropPicture.size()) {
        m_backdropPicture.ensure({paneSize, {GL_RGBA8}});
        m_compositor.drawBackdrop(wanted, m_backdropPicture);
        m_backdrop = wanted;
    }
    const std::size_t filled = pictureCount(stage.scene);
    if (std::cmp_less(filled, columns * rows)) {
        fillWith(frame, m_backdrop.background);
    }
    for (std::size_t pane = 0; pane < filled; ++pane) {
        frame.copyFrom(m_backdropPicture, {{}, paneSize}, originOf(stage.scene, pane, paneSize));
    }
}

std::span<Framebuffer> FrameComposer::freshCanvases(const Scene& scene, const QRect& tile, const Framebuffer& frame)
{
    allocateCanvases(scene, tile.size());
    for (const Framebuffer& canvas : m_canvases) {
        if (showsDifference(scene)) {
            fillWith(canvas, {glm::vec3(Backdrop::plain(scene.background).background), 0});
        } else {
            canvas.copyFrom(frame,
                            tile.translated(0, frame.size().height() - frame.size().height() / scene.rowCount()));
        }
    }
    return m_canvases;
}

void FrameComposer::resolveCanvases(const Stage& stage, const RenderRegion& region, bool withGrid)
{
    const bool isDifference = showsDifference(stage.scene);
    const Backdrop backdrop =
        isDifference ? Backdrop::plain(stage.scene.background) : Backdrop::of(stage, region, withGrid);
    allocateCanvases(stage.scene, region.tile.size());
    for (std::size_t picture = 0; picture < m_canvases.size(); ++picture) {
        m_compositor.resolve(picture, backdrop, isDifference ? Renderer::Alpha::Coverage : Renderer::Alpha::Opaque,
                             m_canvases[picture]);
    }
}

void FrameComposer::placeCanvases(const Scene& scene, const RenderRegion& region, const Framebuffer& frame)
{
    if (showsDifference(scene)) {
        m_difference.drawHeatMap(m_canvases.at(0), m_canvases.at(1), {scene.gain, scene.signedDifference}, frame,
                                 region.tile.topLeft());
        return;
    }
    for (std::size_t pane = 0; pane < m_canvases.size(); ++pane) {
        const Framebuffer& canvas = m_canvases[pane];
        frame.copyFrom(canvas, {{}, canvas.size()}, originOf(scene, pane, region.paneSize) + region.tile.topLeft());
    }
}

void FrameComposer::releaseBuffers()
{
    m_canvases.clear();
    m_backdropPicture = Framebuffer();
}

void FrameComposer::allocateCanvases(const Scene& scene, QSize size)
{
    m_canvases.resize(pictureCount(scene));
    for (Framebuffer& canvas : m_canvases) {
        canvas.ensure({size, {GL_RGBA8}});
    }
}

} // namespace burnish
