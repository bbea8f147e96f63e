#include "core/render/compositor.h"

#include "core/render/blank_picture.h"
#include "core/render/upside_down.h"

namespace burnish {
namespace {

glm::vec4 opaque(const Color& color)
{
    return {glm::clamp(color, 0.0, 1.0), 1};
}

} // namespace

std::span<Framebuffer> Compositor::blankSamples(std::size_t panes, QSize size)
{
    m_samples.resize(panes);
    m_means.resize(panes);
    for (Framebuffer& sample : m_samples) {
        sample.ensure({size, {GL_RGBA16}, true});
        sample.bindAndClear(GL_COLOR_BUFFER_BIT);
    }
    return m_samples;
}

void Compositor::addSample(const Sample& sample, const QRect& covered)
{
    m_isSmoothed = sample.count > 1;
    for (std::size_t pane = 0; pane < m_samples.size() && m_isSmoothed; ++pane) {
        m_means[pane].ensure({m_samples[pane].size(), {GL_RGBA32F}});
        sample.index == 0 ? m_means[pane].bindAndClear(GL_COLOR_BUFFER_BIT) : m_means[pane].bind();
        glViewport(covered.x(), covered.y(), covered.width(), covered.height());
        copy(&m_samples[pane], {.weight = 1.0F / static_cast<float>(sample.count), .add = true});
    }
}

std::span<Framebuffer> Compositor::freshCanvases(const Stage& stage, QSize size, bool withGrid)
{
    if (const Backdrop wanted = backdropOf(stage, size, withGrid);
        wanted != m_backdrop || size != m_backdropPicture.size()) {
        m_backdropPicture.ensure({size, {GL_RGBA8}});
        m_backdropPicture.bind();
        copy(nullptr, {wanted});
        m_backdrop = wanted;
    }
    m_canvases.resize(stage.scene.shownPanes().size());
    for (Framebuffer& canvas : m_canvases) {
        canvas.ensure({size, {GL_RGBA8}, true});
        canvas.copyFrom(m_backdropPicture);
    }
    return m_canvases;
}

QImage Compositor::readCanvases(const Scene& scene) const
{
    const QSize size = m_canvases.front().size();
    QImage picture =
        blankPicture({size.width() * static_cast<int>(scene.columnCount()), size.height()}, QImage::Format_RGB32);
    for (std::size_t pane = 0; pane < m_canvases.size(); ++pane) {
        const bool isWipe = scene.layout == Layout::Wipe;
        const int left = static_cast<int>(pane) * (isWipe ? wipeColumn(scene, size.width()) : size.width());
        m_canvases[pane].readUpsideDown(picture, left, isWipe ? left : 0);
    }
    return upsideDown(std::move(picture));
}

QImage Compositor::read(std::size_t pane, const Color& background, Renderer::Alpha alpha)
{
    m_readback.ensure({picture(pane).size(), {GL_RGBA8}});
    m_readback.bind();
    copy(&picture(pane),
         {.backdrop = {alpha == Renderer::Alpha::Transparent ? glm::vec4(0) : opaque(background)}, .alpha = alpha});
    return m_readback.read(alpha == Renderer::Alpha::Opaque ? QImage::Format_RGBX8888 : QImage::Format_RGBA8888);
}

Presentation Compositor::present(const Stage& stage, bool withGrid)
{
    const Scene& scene = stage.scene;
    if (scene.shownLayout() == Layout::Difference) {
        HeatMap map = heatMapOf(read(0, scene.background, Renderer::Alpha::Coverage),
                                read(1, scene.background, Renderer::Alpha::Coverage), scene.gain);
        return {std::move(map.picture).convertToFormat(QImage::Format_RGB32), map.difference};
    }
    const QSize size = picture(0).size();
    const std::span canvases = freshCanvases(stage, size, withGrid);
    for (std::size_t pane = 0; pane < canvases.size(); ++pane) {
        canvases[pane].bind();
        copy(&picture(pane), {m_backdrop});
    }
    return {readCanvases(scene)};
}

Compositor::Backdrop Compositor::backdropOf(const Stage& stage, QSize size, bool withGrid)
{
    return {opaque(stage.scene.background), withGrid ? pixelToGround(stage, size) : std::nullopt};
}

void Compositor::copy(const Framebuffer* source, const Copying& how)
{
    const auto& [background, pixelToGrid] = how.backdrop;
    glDisable(GL_DEPTH_TEST);
    setEnabled(GL_BLEND, how.add);
    glBlendFunc(GL_ONE, GL_ONE);
    const Program& program =
        m_programs.use("screen.vert", "composite.frag",
                       define("GRID", pixelToGrid ? 1 : 0) + define("PICTURE", source != nullptr ? 1 : 0));
    program.set("pixelToGrid", pixelToGrid.value_or(glm::mat3(1)));
    program.set("weight", how.weight);
    program.set("background", std::span(&background, 1));
    program.set("unpremultiply", how.alpha == Renderer::Alpha::Transparent ? 1 : 0);
    program.set("keepsAlpha", how.alpha == Renderer::Alpha::Coverage ? 1 : 0);
    if (source != nullptr) {
        source->bindLayers();
    }
    glBindVertexArray(m_noVertices.id());
    glDrawArrays(GL_TRIANGLES, 0, 3);
}

} // namespace burnish
