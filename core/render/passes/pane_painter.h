#pragma once

#include "core/render/draw/material_cache.h"
#include "core/render/draw/queries.h"
#include "core/render/passes/render_pass.h"

namespace burnish {

/// Takes a stage's panes through the list of passes, and keeps what the next sample can reuse.
class PanePainter {
public:
    /// `isTuned` is as for the Renderer.
    PanePainter(bool isTuned, EnvironmentTextures& environment) : m_drawer(isTuned, environment) {}

    /// Draws each shown pane over what its target holds, with premultiplied alpha. Those of a wipe share one target.
    Detail paint(const Stage& stage, const RenderRegion& region, const Sample& sample, GBufferUse use,
                 std::span<Framebuffer> targets);

    /// Draws `faces`, or without any, the shown materials, in white into the bound framebuffer. A proxy has no `faces`.
    void paintCoverage(const Stage& stage, const RenderRegion& region, const Sample& sample, const TriangleSet& faces);

    /// As Renderer::surfacePoints.
    std::vector<SurfacePoint> surfacePoints(const Stage& stage, QSize paneSize, QPoint pixel,
                                            std::span<const std::size_t> triangles);

    /// Frees the buffers that no edit of the full mesh would use, such as the G-buffers of samples and of the proxy
    /// mesh.
    void releaseTransientBuffers();

    RenderCounts counts() const { return {m_sampleCount, m_drawer.trianglesDrawn(), m_materials.scanCount()}; }
    const MeshDrawer& drawer() const { return m_drawer; }
    UserShaders& userShaders() { return m_userShaders; }

    void upload(const Stage& stage);

private:
    Geometry& geometryOf(const std::shared_ptr<const Model>& model, Detail detail);
    MeshView meshViewOf(const Stage& stage, const RenderRegion& region, const Sample& sample, Detail detail,
                        OtherMaps otherMaps = OtherMaps::All);

    /// A view for each of `stages`, which are what the panes see. The G-buffers that none of them uses are freed.
    std::vector<MeshView> viewsOfPanes(const Stage& stage, std::span<const Stage* const> stages,
                                       const RenderRegion& region, const Sample& sample, Detail detail, GBufferUse use);

    void runPasses(std::span<const Pane> panes, std::span<const PaneInputs> inputs,
                   std::span<const Framebuffer> targets);

    std::optional<Geometry> m_full;
    std::optional<Geometry> m_proxy;
    MaterialCache m_materials;
    UserShaders m_userShaders;
    MeshDrawer m_drawer;
    std::vector<std::unique_ptr<RenderPass>> m_passes = makeRenderPasses();
    std::size_t m_sampleCount = 0;
};

} // namespace burnish
