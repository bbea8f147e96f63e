#include "core/render/frame_composer.h"

namespace burnish {
namespace {

bool showsDifference(const Scene& scene)
{
    return scene.shownLayout() == Layout::Difference;
}

void fillWith(const Framebuffer& target, const glm::vec4& color)
{
    target.bind();
    glClearBufferfv(GL_COLOR, 0, &color.r);
}

} // namespace

void FrameComposer::clear(const Stage& stage, QSize paneSize, bool withGrid, Framebuffer& frame)
{
    const auto columns = static_cast<int>(stage.scene.columnCount());
    frame.ensure({{columns * paneSize.width(), paneSize.height()}, {GL_RGBA8}});
    if (showsDifference(stage.scene)) {
        m_backdropPicture = Framebuffer();
        fillWith(frame, {0, 0, 0, 1});
        return;
    }
    if (const Backdrop wanted = Backdrop::of(stage, {paneSize}, withGrid);
        wanted != m_backdrop || paneSize != m_backdropPicture.size()) {
        m_backdropPicture.ensure({paneSize, {GL_RGBA8}});
        m_compositor.drawBackdrop(wanted, m_backdropPicture);
        m_backdrop = wanted;
    }
    for (int column = 0; column < columns; ++column) {
        frame.copyFrom(m_backdropPicture, {{}, paneSize}, {column * paneSize.width(), 0});
    }
}

std::span<Framebuffer> FrameComposer::freshCanvases(const Scene& scene, const QRect& tile, const Framebuffer& frame)
{
    allocateCanvases(scene, tile.size());
    for (const Framebuffer& canvas : m_canvases) {
        if (showsDifference(scene)) {
            fillWith(canvas, {glm::vec3(Backdrop::plain(scene.background).background), 0});
        } else {
            canvas.copyFrom(frame, tile);
        }
    }
    return m_canvases;
}

void FrameComposer::resolveCanvases(const Stage& stage, const Shot& shot, bool withGrid)
{
    const bool isDifference = showsDifference(stage.scene);
    const Backdrop backdrop = Backdrop::of(stage, shot, withGrid && !isDifference);
    allocateCanvases(stage.scene, shot.tile.size());
    for (std::size_t picture = 0; picture < m_canvases.size(); ++picture) {
        m_compositor.resolve(picture, backdrop, isDifference ? Renderer::Alpha::Coverage : Renderer::Alpha::Opaque,
                             m_canvases[picture]);
    }
}

void FrameComposer::placeCanvases(const Scene& scene, const Shot& shot, const Framebuffer& frame)
{
    if (showsDifference(scene)) {
        m_difference.drawHeatMap(m_canvases.at(0), m_canvases.at(1), scene.gain, frame, shot.tile.topLeft());
        return;
    }
    QPoint place = shot.tile.topLeft();
    for (const Framebuffer& canvas : m_canvases) {
        frame.copyFrom(canvas, {{}, canvas.size()}, place);
        place.rx() += shot.paneSize.width();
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
