#include "core/render/renderer.h"

#include "core/render/pane_painter.h"

namespace burnish {
namespace {

struct Compositing {
    QPoint origin;
    float weight = 1;
    glm::vec4 background{0};
    bool unpremultiply = false;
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
        program.set("unpremultiply", how.unpremultiply ? 1 : 0);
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

void Renderer::present(const Stage& stage, unsigned framebuffer, bool withGrid)
{
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    const QSize size = m_resources->picture(0).size();
    Compositing how{.background = opaque(stage.scene.background),
                    .pixelToGrid = withGrid ? pixelToGround(stage, size) : std::nullopt};
    for (std::size_t pane = 0; pane < stage.scene.shownPanes().size(); ++pane) {
        m_resources->composite(m_resources->picture(pane), how);
        how.origin.rx() += size.width();
    }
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

QImage Renderer::read(std::size_t pane, const std::optional<Color>& background)
{
    Resources& own = *m_resources;
    const Framebuffer& picture = own.picture(pane);
    own.readback.ensure({picture.size(), {GL_RGBA8}});
    own.readback.bind();
    own.composite(picture,
                  {.background = background ? opaque(*background) : glm::vec4(0), .unpremultiply = !background});
    QImage image(picture.size(), background ? QImage::Format_RGBX8888 : QImage::Format_RGBA8888);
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

QSize paneSizeFor(QSize picture, std::size_t paneCount)
{
    const int count = static_cast<int>(paneCount);
    return QSize((picture.width() + count - 1) / count, picture.height()).expandedTo({1, 1});
}

} // namespace burnish
