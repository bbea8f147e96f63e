#include "core/render/renderer.h"

#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/render/frame_composer.h"
#include "core/render/gl/driver_lock.h"
#include "core/render/gl/gl_errors.h"
#include "core/render/passes/pane_painter.h"
#include "core/render/software/rough_blocks.h"
#include "core/render/software/tuning.h"

namespace burnish {

struct Renderer::Resources {
    EnvironmentTextures environment;
    PanePainter painter;
    Compositor compositor;
    FrameComposer composer;
    ScreenPass outlinePass;
    std::shared_ptr<RoughBlocks> roughBlocks; ///< What the samples after the whole ones draw.

    explicit Resources(bool isTuned)
        : painter(isTuned, environment), compositor(environment), composer(compositor, isTuned)
    {
    }

    /// Takes in one of the whole samples, which has just been drawn.
    void findRoughBlocks(const Stage& stage, const RenderRegion& region, const Sample& sample)
    {
        if (sample.index == 0 || !roughBlocks) {
            roughBlocks = std::make_shared<RoughBlocks>(region.tile.size());
        }
        RoughBlocks& blocks = *roughBlocks;
        for (const Framebuffer& picture : compositor.samples()) {
            blocks.add(picture.read(QImage::Format_RGBA8888_Premultiplied));
        }
        if (sample.index == wholeSamples - 1) {
            compositor.finishSmoothBlocks(sample, blocks.mask());
            blocks.findTriangles(stage.model->mesh, transformsFor(stage, region));
        }
    }
};

template <class Work>
auto Renderer::checked(Work work)
try {
    const DriverLock lock;
    const auto check = [] {
        checkForContextLoss();
        checkOpenGlErrors(tr("to draw the picture"));
    };
    if (!m_resources) {
        glDisable(GL_DITHER);
        m_resources = std::make_unique<Resources>(m_isTuned.value_or(isTunedFor(driver())));
    }
    if constexpr (std::is_void_v<decltype(work(*m_resources))>) {
        work(*m_resources);
        check();
    } else {
        auto result = work(*m_resources);
        check();
        return result;
    }
} catch (const Cancelled&) {
    throw;
} catch (...) {
    const DriverLock lock;
    m_resources.reset(); // Any of its caches may hold an object that the driver refused to fill.
    throw;
}

Renderer::Renderer(std::optional<bool> isTuned) : m_isTuned(isTuned) {}

Renderer::~Renderer()
{
    const DriverLock lock;
    m_resources.reset();
}

void Renderer::drawSample(const Stage& stage, RenderRegion region, const Sample& sample)
{
    const QRect covered = (areaOfModel(stage, region.paneSize) & region.tile).translated(-region.tile.topLeft());
    checked([&](Resources& with) {
        const bool isInPart = sample.count == defaultSamples && with.painter.drawer().culls(stage.model->mesh);
        region.jitter = sampleOffset(isInPart ? withOppositeSamplesFirst(sample.index) : sample.index, sample.count);
        const std::span targets = with.compositor.blankSamples(pictureCount(stage.scene), region.tile.size());
        Sample drawn = sample;
        drawn.roughBlocks = isInPart && sample.index >= wholeSamples ? with.roughBlocks : nullptr;
        if (!covered.isEmpty()) {
            with.painter.paint(stage, region, drawn, GBufferUse::Sample, targets);
        }
        with.compositor.addSample(sample, covered);
        if (isInPart && sample.index < wholeSamples) {
            with.findRoughBlocks(stage, region, sample);
        }
    });
}

void Renderer::clearFrame(const Stage& stage, QSize paneSize, bool withGrid, Framebuffer& frame)
{
    checked([&](Resources& with) { with.composer.clear(stage, paneSize, withGrid, frame); });
}

void Renderer::resolveInto(const Framebuffer& frame, const Stage& stage, const RenderRegion& region, bool withGrid)
{
    checked([&](Resources& with) {
        with.composer.resolveCanvases(stage, region, withGrid);
        with.composer.placeCanvases(stage.scene, region, frame);
    });
}

void Renderer::upload(const Stage& stage)
{
    checked([&](Resources& with) { with.painter.upload(stage); });
}

Detail Renderer::drawAtOnce(const Framebuffer& frame, const Stage& stage, const RenderRegion& region,
                            const Sample& sample)
{
    return checked([&](Resources& with) {
        const Detail detail = with.painter.paint(stage, region, sample, GBufferUse::QuickFrame,
                                                 with.composer.freshCanvases(stage.scene, region.tile, frame));
        with.composer.placeCanvases(stage.scene, region, frame);
        return detail;
    });
}

DifferenceSums Renderer::measureDifference()
{
    return checked([](Resources& with) { return with.composer.measureCanvases(); });
}

void Renderer::releaseTransientBuffers()
{
    checked([](Resources& with) {
        with.compositor.releaseBuffers();
        with.painter.releaseTransientBuffers();
    });
}

void Renderer::releaseQuickFrameBuffers()
{
    checked([](Resources& with) { with.composer.releaseBuffers(); });
}

QImage Renderer::outline(const Stage& stage, QSize paneSize, int width, const std::shared_ptr<const Model>& proxy,
                         const TriangleSet& faces)
{
    const QRect area = (areaOfModel(stage, paneSize) + QMargins(width, width, width, width)) & QRect({}, paneSize);
    QImage image = checked([&](Resources& with) {
        Framebuffer coverage;
        Framebuffer band;
        coverage.ensure({area.size(), {GL_R8}});
        band.ensure({area.size(), {GL_RGBA8}});
        coverage.bindAndClear();
        with.painter.paintCoverage(stage, {paneSize, area}, {.proxy = faces.isEmpty() ? proxy : nullptr}, faces);
        band.bind();
        with.outlinePass.use("outline.frag").set("width", width);
        coverage.bindLayers();
        with.outlinePass.draw();
        return band.read(QImage::Format_RGBA8888_Premultiplied);
    });
    image.setOffset({area.x(), paneSize.height() - area.y() - area.height()});
    return image;
}

QImage Renderer::read(std::size_t picture, const Color& background, Alpha alpha)
{
    return checked([&](Resources& with) { return with.compositor.read(picture, Backdrop::plain(background), alpha); });
}

QImage Renderer::read(std::size_t picture, const Stage& stage, const RenderRegion& region, Alpha alpha)
{
    return checked(
        [&](Resources& with) { return with.compositor.read(picture, Backdrop::of(stage, region, false), alpha); });
}

Color Renderer::backdropAt(const Stage& stage, QSize paneSize, QPoint pixel)
{
    const Backdrop backdrop =
        Backdrop::of(stage, {paneSize, {pixel.x(), paneSize.height() - 1 - pixel.y(), 1, 1}}, false);
    if (backdrop.isPlain()) {
        return glm::clamp(stage.scene.background, 0.0, 1.0);
    }
    return checked([&](Resources& with) {
        Framebuffer target;
        target.ensure({{1, 1}, {GL_RGBA32F}});
        with.compositor.drawBackdrop(backdrop, target);
        glm::vec4 color(0);
        glReadPixels(0, 0, 1, 1, GL_RGBA, GL_FLOAT, &color);
        return glm::clamp(Color(color), 0.0, 1.0);
    });
}

std::vector<SurfacePoint> Renderer::surfacePoints(const Stage& stage, QSize paneSize, QPoint pixel,
                                                  std::span<const std::size_t> triangles)
{
    return checked([&](Resources& with) { return with.painter.surfacePoints(stage, paneSize, pixel, triangles); });
}

QString Renderer::shaderError(const Stage& stage, const Shading& pane)
{
    if (!pane.shader.isSet()) {
        return {};
    }
    return checked([&](Resources& with) { return with.painter.userShaders().errorOf(stage, pane.shader); });
}

void Renderer::requireShaders(const Stage& stage)
{
    for (const Pane& pane : stage.scene.shownPanes()) {
        if (const QString error = shaderError(stage, pane); !error.isEmpty()) {
            throw Error(error.section('\n', 0, 0));
        }
    }
}

std::vector<glm::vec3> Renderer::shade(const Stage& stage, const Shading& pane,
                                       std::span<const ShadeArguments> arguments)
{
    return checked([&](Resources& with) { return with.painter.userShaders().shade(stage, pane.shader, arguments); });
}

void Renderer::finish()
{
    GlFence().wait();
}

QString Renderer::driver()
{
    const auto text = [](GLenum name) { return QString::fromUtf8(reinterpret_cast<const char*>(glGetString(name))); };
    return text(GL_RENDERER) + ", OpenGL " + text(GL_VERSION);
}

RenderCounts Renderer::counts() const
{
    return m_resources ? m_resources->painter.counts() : RenderCounts();
}

} // namespace burnish
