#include "core/render/renderer.h"

#include "core/render/pane_painter.h"

namespace burnish {
namespace {

struct Compositing {
    QPoint origin;
    float weight = 1;
    glm::vec4 background{0};
    Renderer::Alpha alpha = Renderer::Alpha::Opaque;
    bool add = false;
    std::optional<glm::mat3> pixelToGrid;
};

glm::vec4 opaque(const Color& color)
{
    return {glm::clamp(color, 0.0, 1.0), 1};
}

} // namespace

struct Renderer::Resources {
    PanePainter painter;
    std::vector<Framebuffer> samples;
    std::vector<Framebuffer> means;
    bool smoothed = false;
    Framebuffer readback;
    Framebuffer heatMap;
    ProgramCache programs;
    GlVertexArray noVertices;

    const Framebuffer& picture(std::size_t pane) const { return (smoothed ? means : samples).at(pane); }

    /// Draws `source` into the bound framebuffer.
    void composite(const Framebuffer& source, const Compositing& how)
    {
        glViewport(how.origin.x(), how.origin.y(), source.size().width(), source.size().height());
        glDisable(GL_DEPTH_TEST);
        setEnabled(GL_BLEND, how.add);
        glBlendFunc(GL_ONE, GL_ONE);
        const Program& program = programs.use("screen.vert", "composite.frag", how.pixelToGrid ? "#define GRID\n" : "");
        program.set("pixelToGrid", how.pixelToGrid.value_or(glm::mat3(1)));
        program.set("origin", glm::vec2(how.origin.x(), how.origin.y()));
        program.set("weight", how.weight);
        program.set("background", std::span(&how.background, 1));
        program.set("unpremultiply", how.alpha == Alpha::Transparent ? 1 : 0);
        program.set("keepsAlpha", how.alpha == Alpha::Coverage ? 1 : 0);
        source.bindLayers();
        glBindVertexArray(noVertices.id());
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }
};

Renderer::Renderer() : m_resources(std::make_unique<Resources>())
{
    glDisable(GL_DITHER);
}

Renderer::~Renderer() = default;

void Renderer::drawSample(const Stage& stage, Shot shot, int index, int count)
{
    Resources& own = *m_resources;
    const std::size_t panes = stage.scene.shownPanes().size();
    own.samples.resize(panes);
    own.means.resize(panes);
    shot.jitter = sampleOffset(index, count);
    own.painter.paint(stage, shot, own.samples);

    own.smoothed = count > 1;
    for (std::size_t pane = 0; pane < panes && own.smoothed; ++pane) {
        own.means[pane].ensure({shot.tile.size(), {GL_RGBA32F}});
        own.means[pane].bind();
        own.composite(own.samples[pane], {.weight = 1.0F / static_cast<float>(count), .add = index > 0});
    }
}

std::optional<Difference> Renderer::present(const Stage& stage, unsigned framebuffer, bool withGrid)
{
    Resources& own = *m_resources;
    const Scene& scene = stage.scene;
    const QSize size = own.picture(0).size();
    if (scene.shownLayout() == Layout::Difference) {
        const HeatMap map = heatMapOf(read(0, scene.background, Alpha::Coverage),
                                      read(1, scene.background, Alpha::Coverage), scene.gain);
        own.heatMap.ensure({size, {GL_RGBA8}});
        own.heatMap.bindLayers();
        glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, size.width(), size.height(), GL_RGBA, GL_UNSIGNED_BYTE,
                        map.picture.mirrored().constBits());
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        own.composite(own.heatMap, {.background = opaque(Color(0))});
        return map.difference;
    }
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    Compositing how{.background = opaque(scene.background),
                    .pixelToGrid = withGrid ? pixelToGround(stage, size) : std::nullopt};
    for (std::size_t pane = 0; pane < scene.shownPanes().size(); ++pane) {
        own.composite(own.picture(pane), how);
        if (scene.layout == Layout::Wipe) {
            glEnable(GL_SCISSOR_TEST);
            glScissor(wipeColumn(scene, size.width()), 0, size.width(), size.height());
        } else {
            how.origin.rx() += size.width();
        }
    }
    glDisable(GL_SCISSOR_TEST);
    return std::nullopt;
}

std::vector<SurfacePoint> Renderer::surfacePoints(const Stage& stage, QSize paneSize, QPoint pixel,
                                                  std::span<const std::size_t> triangles)
{
    return m_resources->painter.surfacePoints(stage, paneSize, pixel, triangles);
}

QImage Renderer::coverage(const Stage& stage, QSize paneSize)
{
    Framebuffer target;
    target.ensure({paneSize, {GL_R8}});
    target.bindAndClear();
    m_resources->painter.paintCoverage(stage, {paneSize});
    QImage image(paneSize, QImage::Format_Grayscale8);
    glReadPixels(0, 0, image.width(), image.height(), GL_RED, GL_UNSIGNED_BYTE, image.bits());
    return std::move(image).mirrored();
}

QImage Renderer::read(std::size_t pane, const Color& background, Alpha alpha)
{
    Resources& own = *m_resources;
    const Framebuffer& picture = own.picture(pane);
    own.readback.ensure({picture.size(), {GL_RGBA8}});
    own.readback.bind();
    own.composite(picture,
                  {.background = alpha == Alpha::Transparent ? glm::vec4(0) : opaque(background), .alpha = alpha});
    QImage image(picture.size(), alpha == Alpha::Opaque ? QImage::Format_RGBX8888 : QImage::Format_RGBA8888);
    glReadPixels(0, 0, image.width(), image.height(), GL_RGBA, GL_UNSIGNED_BYTE, image.bits());
    return std::move(image).mirrored();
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
