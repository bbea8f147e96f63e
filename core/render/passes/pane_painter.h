#pragma once

#include "core/render/draw/gpu_lighting.h"
#include "core/render/draw/gpu_mesh.h"
#include "core/render/draw/map_textures.h"
#include "core/render/draw/material_cache.h"
#include "core/render/draw/render_counts.h"
#include "core/render/draw/slicer.h"
#include "core/render/draw/surface_point.h"
#include "core/render/gl/framebuffer.h"
#include "core/render/passes/g_buffers.h"

namespace burnish {

/// Draws one sample of a stage's panes, and keeps what the next can reuse: geometry, textures and G-buffers.
class PanePainter {
public:
    explicit PanePainter(bool cullsOnCpu) : m_cullsOnCpu(cullsOnCpu) {}

    /// Whether only the triangles of `mesh` that a TriangleCuller finds are drawn.
    bool culls(const Mesh& mesh) const;

    /// Draws each shown pane over what its target holds, with premultiplied alpha. Those of a wipe share one target.
    Detail paint(const Stage& stage, const RenderRegion& region, const Sample& sample, GBufferUse use,
                 std::span<Framebuffer> targets);

    /// Draws `faces`, or without any, the shown materials, in white into the bound framebuffer. A proxy has no `faces`.
    void paintCoverage(const Stage& stage, const RenderRegion& region, const Sample& sample, const TriangleSet& faces);

    /// As Renderer::surfacePoints.
    std::vector<SurfacePoint> surfacePoints(const Stage& stage, QSize paneSize, QPoint pixel,
                                            std::span<const std::size_t> triangles);

    /// Frees the G-buffers that no edit of the full mesh would use: those of samples, and the proxy mesh's.
    void releaseTransientBuffers();

    const RenderCounts& counts() const { return m_counts; }
    UserShaders& userShaders() { return m_userShaders; }

private:
    /// The model or its proxy mesh, with all that is stored of it.
    struct Geometry {
        GpuMesh mesh;
        GBuffers surfaces;

        explicit Geometry(const std::shared_ptr<const Model>& model) : mesh(model) {}
    };

    /// What one pane of one sample is drawn from.
    struct Job {
        const Stage* stage = nullptr;
        const Sample* sample = nullptr;
        Geometry* geometry = nullptr;
        GBufferView view;
        GBufferUse use = GBufferUse::Sample;
        std::size_t owner = 0; ///< As in GBufferKind.

        GBufferKind gBufferKind(const Shading& shading) const;
    };

    /// How one pane is painted.
    struct Plan {
        const Job* solids;
        const Job* transparent;
        LightingTables tables;
        std::optional<GBufferKind> surfaces; ///< Null where it is lit per vertex.
        std::optional<QRect> scissor;        ///< Its part of the target, in a wipe.

        bool canShareLightingPass(const Plan& other) const;
    };

    Job prepare(const Stage& stage, const RenderRegion& region, const Sample& sample, Detail detail,
                OtherMaps otherMaps = OtherMaps::All);

    /// One for each of `stages`, which are what the panes see.
    std::vector<Job> prepareAll(const Stage& stage, std::span<const Stage* const> stages, const RenderRegion& region,
                                const Sample& sample, Detail detail, GBufferUse use);
    void dropUnusedTextures(std::span<const Job> jobs);
    void paintAlike(std::span<const Plan> plans, std::span<const Pane> panes, std::span<const Framebuffer> targets);
    const Framebuffer& gBufferFor(const Job& job, const Shading& shading);
    const Framebuffer& blankDepth(QSize size);
    void drawForward(const Job& job, const Pane& pane, const LightingTables& tables, bool transparent);

    void drawWireframe(const Job& job, const Pane& pane);

    /// Binds the solid triangles that have to be drawn, and returns their batches. It makes `culler` if it needs one.
    std::span<const Batch> bindSolids(const Job& job, std::optional<TriangleCuller>& culler) const;

    /// Skips the first `indicesDrawn`, and keeps that count up to date.
    void drawBatches(const Job& job, const Program& program, std::span<const Batch> batches, bool linear,
                     std::size_t& indicesDrawn);
    void drawBatches(const Job& job, const Program& program, std::span<const Batch> batches, bool linear);

    bool m_cullsOnCpu;
    ProgramCache m_programs;
    std::optional<Geometry> m_full;
    std::optional<Geometry> m_proxy;
    Framebuffer m_forwardDepth; ///< For per-vertex panes, which have no G-buffer.
    MaterialCache m_materials;
    MapTextures m_textures;
    GpuLighting m_lighting;
    UserShaders m_userShaders;
    Slicer m_slicer;
    GlVertexArray m_noVertices;
    RenderCounts m_counts;
};

} // namespace burnish
