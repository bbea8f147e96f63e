#pragma once

#include "core/render/backdrop.h"
#include "core/render/gl/framebuffer.h"
#include "core/render/gl/screen_pass.h"
#include "core/render/renderer.h"

namespace burnish {

/// Keeps the pictures of one tile: averages their samples, and puts them over a backdrop.
class Compositor {
public:
    explicit Compositor(EnvironmentTextures& environment) : m_backdrop(environment) {}

    /// A blank target for each picture's next sample.
    std::span<Framebuffer> blankSamples(std::size_t pictures, QSize size);

    /// Takes in what has been drawn into those, which is nothing outside `covered`.
    void addSample(const Sample& sample, const QRect& covered);

    std::span<const Framebuffer> samples() const { return m_samples; }
    /// After `sample`, only the rough blocks take in further ones. `mask` is that of RoughBlocks.
    void finishSmoothBlocks(const Sample& sample, const QImage& mask);

    // The two functions fill the whole of `target`.
    void drawBackdrop(const Backdrop& backdrop, const Framebuffer& target);
    void resolve(std::size_t picture, const Backdrop& backdrop, Renderer::Alpha alpha, const Framebuffer& target);

    /// As the Renderer's.
    QImage read(std::size_t picture, const Backdrop& backdrop, Renderer::Alpha alpha);

    void releaseBuffers();

private:
    struct Copying {
        Backdrop backdrop;
        float weight = 1;
        float smoothWeight = 1; ///< In the blocks that take no further samples.
        Renderer::Alpha alpha = Renderer::Alpha::Opaque;
        ScreenPass::Blend blend = ScreenPass::Blend::Replace;
    };

    /// Draws `source` over the backdrop, into the viewport of the bound framebuffer. If it is null, the backdrop alone.
    void copy(const Framebuffer* source, const Copying& how);

    std::vector<Framebuffer> m_samples;
    std::vector<Framebuffer> m_means;
    bool m_isSmoothed = false;
    std::optional<GlTexture> m_roughMask;
    float m_smoothShare = 1; ///< Of the samples, in the other blocks.
    Framebuffer m_readback;
    ScreenPass m_pass;
    GpuBackdrop m_backdrop;
};

} // namespace burnish
