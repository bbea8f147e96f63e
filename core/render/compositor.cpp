#include "core/render/compositor.h"

namespace burnish {

std::span<Framebuffer> Compositor::blankSamples(std::size_t pictures, QSize size)
{
    m_samples.resize(pictures);
    m_means.resize(pictures);
    for (Framebuffer& sample : m_samples) {
        sample.ensure({size, {GL_RGBA16}});
        sample.bindAndClear(GL_COLOR_BUFFER_BIT);
    }
    return m_samples;
}

void Compositor::addSample(const Sample& sample, const QRect& covered)
{
    m_isSmoothed = sample.count > 1;
    if (sample.index == 0) {
        m_roughMask.reset();
    }
    for (std::size_t picture = 0; picture < m_samples.size() && m_isSmoothed; ++picture) {
        Framebuffer& mean = m_means[picture];
        mean.ensure({m_samples[picture].size(), {GL_RGBA32F}});
        if (sample.index == 0) {
            mean.bindAndClear(GL_COLOR_BUFFER_BIT);
        }
        mean.bind();
        glViewport(covered.x(), covered.y(), covered.width(), covered.height());
        copy(&m_samples[picture],
             {.weight = 1.0F / static_cast<float>(sample.count), .smoothWeight = 0, .blend = ScreenPass::Blend::Add});
    }
}

void Compositor::finishSmoothBlocks(const Sample& sample, const QImage& mask)
{
    m_smoothShare = static_cast<float>(sample.index + 1) / static_cast<float>(sample.count);
    allocateTable(m_roughMask.emplace(), GL_R8, mask.width(), mask.height());
    glTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, mask.width(), mask.height(), GL_RED, GL_UNSIGNED_BYTE, mask.constBits());
}

void Compositor::drawBackdrop(const Backdrop& backdrop, const Framebuffer& target)
{
    target.bind();
    if (backdrop.isPlain()) {
        glClearBufferfv(GL_COLOR, 0, &backdrop.background.r);
    } else {
        copy(nullptr, {backdrop});
    }
}

void Compositor::resolve(std::size_t picture, const Backdrop& backdrop, Renderer::Alpha alpha,
                         const Framebuffer& target)
{
    target.bind();
    copy(&(m_isSmoothed ? m_means : m_samples).at(picture),
         {.backdrop = backdrop, .smoothWeight = 1 / m_smoothShare, .alpha = alpha});
}

QImage Compositor::read(std::size_t picture, const Backdrop& backdrop, Renderer::Alpha alpha)
{
    m_readback.ensure({m_samples.at(picture).size(), {GL_RGBA8}});
    resolve(picture, alpha == Renderer::Alpha::Transparent ? backdrop.withoutBackground() : backdrop, alpha,
            m_readback);
    return m_readback.read(alpha == Renderer::Alpha::Opaque ? QImage::Format_RGBX8888 : QImage::Format_RGBA8888);
}

void Compositor::releaseBuffers()
{
    m_samples.clear();
    m_means.clear();
    m_roughMask.reset();
    m_readback = Framebuffer();
}

void Compositor::copy(const Framebuffer* source, const Copying& how)
{

    const Program& program =
        m_pass.use("composite.frag", how.backdrop.defines() + define("PICTURE", source != nullptr ? 1 : 0) +
                                         define("MASKED", m_roughMask && source != nullptr ? 1 : 0));
    m_backdrop.bind(how.backdrop, program);
    program.set("weight", how.weight);
    program.set("smoothWeight", how.smoothWeight);
    if (m_roughMask) {
        program.set("roughBlocks", 1);
        bindTexture(1, *m_roughMask);
    }

    program.set("unpremultiply", how.alpha == Renderer::Alpha::Transparent ? 1 : 0);
    program.set("keepsAlpha", how.alpha == Renderer::Alpha::Coverage ? 1 : 0);
    if (source != nullptr) {
        source->bindLayers();
    }
    m_pass.draw(how.blend);
}

} // namespace burnish
