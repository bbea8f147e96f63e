#include "core/render/renderer.h"

#include "core/render/compositor.h"
#include "core/render/panes/pane_painter.h"

namespace burnish {

struct Renderer::Resources {
    PanePainter painter;
    Compositor compositor;
};

Renderer::Renderer() : m_resources(std::make_unique<Resources>())
{
    glDisable(GL_DITHER);
}

Renderer::~Renderer() = default;

Detail Renderer::drawSample(const Stage& stage, Shot shot, const Sample& sample)
{
    const QRect covered = areaOfModel(stage, shot);
    shot.jitter = sampleOffset(sample.index, sample.count);
    const Detail detail = m_resources->painter.paint(
        stage, shot, sample, m_resources->compositor.blankSamples(stage.scene.shownPanes().size(), shot.tile.size()));
    m_resources->compositor.addSample(sample, covered);
    return detail;
}

Presentation Renderer::drawAtOnce(const Stage& stage, QSize paneSize, bool withGrid, const Sample& sample)
{
    auto& [painter, compositor] = *m_resources;
    if (stage.scene.shownLayout() == Layout::Difference) {
        const Detail detail = drawSample(stage, {paneSize}, sample);
        Presentation shown = present(stage, withGrid);
        shown.detail = detail;
        return shown;
    }
    const Detail detail = painter.paint(stage, {paneSize}, sample, compositor.freshCanvases(stage, paneSize, withGrid));
    return {.picture = compositor.readCanvases(stage.scene), .detail = detail};
}

Presentation Renderer::present(const Stage& stage, bool withGrid)
{
    return m_resources->compositor.present(stage, withGrid);
}

std::vector<SurfacePoint> Renderer::surfacePoints(const Stage& stage, QSize paneSize, QPoint pixel,
                                                  std::span<const std::size_t> triangles)
{
    return m_resources->painter.surfacePoints(stage, paneSize, pixel, triangles);
}

QImage Renderer::coverage(const Stage& stage, QSize paneSize, const std::shared_ptr<const Model>& standIn)
{
    Framebuffer target;
    target.ensure({paneSize, {GL_R8}});
    target.bindAndClear();
    m_resources->painter.paintCoverage(stage, {paneSize}, {.standIn = standIn});
    return target.read(QImage::Format_Grayscale8);
}

QImage Renderer::read(std::size_t pane, const Color& background, Alpha alpha)
{
    return m_resources->compositor.read(pane, background, alpha);
}

void Renderer::finish()
{
    glFinish();
}

QString Renderer::driver()
{
    const auto text = [](GLenum name) { return QString::fromUtf8(reinterpret_cast<const char*>(glGetString(name))); };
    return text(GL_RENDERER) + ", OpenGL " + text(GL_VERSION);
}

const RenderCounts& Renderer::counts() const
{
    return m_resources->painter.counts();
}

QSize paneSizeFor(QSize picture, const Scene& scene)
{
    const int count = static_cast<int>(scene.columnCount());
    return QSize((picture.width() + count - 1) / count, picture.height()).expandedTo({1, 1});
}

int wipeColumn(const Scene& scene, int width)
{
    return qRound(scene.wipe * width);
}

} // namespace burnish
