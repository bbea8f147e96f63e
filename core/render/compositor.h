#pragma once

#include "core/render/gl/framebuffer.h"
#include "core/render/gl/program.h"
#include "core/render/renderer.h"

namespace burnish {

/// Keeps the panes' pictures: averages their samples, puts them over a background and reads them back.
class Compositor {
public:
    /// A blank target for each pane's next sample.
    std::span<Framebuffer> blankSamples(std::size_t panes, QSize size);

    /// Takes in what has been drawn into those, which is nothing outside `covered`.
    void addSample(const Sample& sample, const QRect& covered);

    /// A canvas for each pane, with the background and the grid on it. Drawing straight onto those saves a pass.
    std::span<Framebuffer> freshCanvases(const Stage& stage, QSize size, bool withGrid);

    /// The canvases, as `scene` lays them out.
    QImage readCanvases(const Scene& scene) const;

    // As the Renderer's.
    QImage read(std::size_t pane, const Color& background, Renderer::Alpha alpha);
    Presentation present(const Stage& stage, bool withGrid);

private:
    /// What lies behind the model.
    struct Backdrop {
        glm::vec4 background{0};
        std::optional<glm::mat3> pixelToGrid;

        bool operator==(const Backdrop&) const = default;
    };

    struct Copying {
        Backdrop backdrop;
        float weight = 1;
        Renderer::Alpha alpha = Renderer::Alpha::Opaque;
        bool add = false;
    };

    static Backdrop backdropOf(const Stage& stage, QSize size, bool withGrid);
    const Framebuffer& picture(std::size_t pane) const { return (m_isSmoothed ? m_means : m_samples).at(pane); }

    /// Draws `source` over the backdrop, into the viewport of the bound framebuffer. If it is null, the backdrop alone.
    void copy(const Framebuffer* source, const Copying& how);

    std::vector<Framebuffer> m_samples;
    std::vector<Framebuffer> m_means;
    bool m_isSmoothed = false;
    Framebuffer m_readback;
    std::vector<Framebuffer> m_canvases;
    Framebuffer m_backdropPicture;
    Backdrop m_backdrop;
    ProgramCache m_programs;
    GlVertexArray m_noVertices;
};

} // namespace burnish
