#pragma once

#include "core/render/framebuffer.h"
#include "core/render/gpu_lighting.h"
#include "core/render/gpu_mesh.h"
#include "core/render/map_textures.h"
#include "core/render/render_counts.h"
#include "core/render/surface_point.h"

#include <map>

namespace burnish {

/// Draws one sample of a stage's panes, and keeps what the next can reuse: geometry, textures and surface buffers.
class PanePainter {
public:
    /// Draws each shown pane into its target, premultiplied and without the background.
    void paint(const Stage& stage, const Shot& shot, std::span<Framebuffer> targets);

    /// Draws the shown parts in white into the bound framebuffer.
    void paintCoverage(const Stage& stage, const Shot& shot);

    /// As Renderer::surfacePoints.
    std::vector<SurfacePoint> surfacePoints(const Stage& stage, QSize paneSize, QPoint pixel,
                                            std::span<const std::size_t> triangles);

    const RenderCounts& counts() const { return m_counts; }

private:
    /// What one pane of one sample is drawn from.
    struct Job {
        const Stage* stage = nullptr;
        QSize size;
        bool jittered = false;
        Transforms transforms;
        DrawList drawList;
        std::size_t owner = 0; ///< 0 for the stage itself, and else one more than the pane whose pinned maps differ.
    };

    /// Panes that agree in this share a surface buffer. Jittered samples leave the unjittered one intact.
    struct SurfaceKind {
        bool jittered;
        bool cull;
        bool linear;
        std::size_t owner;

        bool operator==(const SurfaceKind&) const = default;
        bool operator<(const SurfaceKind& other) const
        {
            return std::tie(jittered, cull, linear, owner) <
                   std::tie(other.jittered, other.cull, other.linear, other.owner);
        }
    };

    struct SurfaceBuffer {
        Framebuffer layers;
        Transforms transforms;
        std::optional<DrawList> drawList;
    };

    Job prepare(const Stage& stage, const Shot& shot);
    static SurfaceKind surfaceKindFor(const Job& job, const Shading& shading, bool jittered);
    void dropUnused(std::span<const Job> jobs, std::span<const Pane> panes);
    const Framebuffer& surfacesFor(const Job& job, const Shading& shading);
    void relight(const Job& job, const Shading& shading, const Framebuffer& surfaces, const Framebuffer& target);
    void drawForward(const Job& job, const Shading& shading, bool seeThrough);
    void drawBatches(const Job& job, const Program& program, const std::vector<Batch>& batches, bool linear);

    ProgramCache m_programs;
    std::unique_ptr<GpuMesh> m_mesh;
    MapTextures m_textures;
    GpuLighting m_lighting;
    std::map<SurfaceKind, SurfaceBuffer> m_surfaces;
    GlVertexArray m_noVertices;
    RenderCounts m_counts;
};

} // namespace burnish
