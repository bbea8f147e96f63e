#include "core/render/passes/render_pass.h"

#include <QScopeGuard>

namespace burnish {
namespace {

/// Binds the targets of `count` of a group's panes from `first` on, with the group's depth and any scissor.
class PaneTargets {
public:
    PaneTargets(const PaneGroup& group, std::size_t first, std::size_t count)
    {
        Framebuffer::bindTogether(m_framebuffer, group.targets.subspan(first, count), *group.depth);
        if (const std::optional<QRect>& scissor = group.inputs[first].scissor) {
            glEnable(GL_SCISSOR_TEST);
            glScissor(scissor->x(), scissor->y(), scissor->width(), scissor->height());
        }
    }
    ~PaneTargets() { glDisable(GL_SCISSOR_TEST); }
    Q_DISABLE_COPY_MOVE(PaneTargets)

private:
    GlFramebuffer m_framebuffer;
};

/// Brings the shadow maps up to date, from the proxy mesh if there is one.
class ShadowPass : public RenderPass {
public:
    void draw(PaneGroup& group, MeshDrawer& drawer) override
    {
        const MeshView& view = *group.inputs.front().overlays;
        if (view.stage->showsShadowsIn(group.panes.front())) {
            drawer.shadows().update(view, drawer);
        }
    }
};

/// Stores the surface that each pixel sees in a G-buffer, unless that holds the same view already.
class GeometryPass : public RenderPass {
public:
    void draw(PaneGroup& group, MeshDrawer& drawer) override
    {
        if (group.isPerVertex()) {
            return;
        }
        const MeshView& view = *group.inputs.front().solids;
        const GBufferKind& kind = view.kind;
        GBuffer& buffer = view.geometry->surfaces.bufferFor(kind, view);
        group.depth = &buffer.layers;
        if (buffer.isFull) {
            return;
        }
        // Culling comes first, so that its memory is free again before the layers take theirs.
        const std::span batches = drawer.bindSolids(view, buffer.culler);
        buffer.bindForFilling(kind.use);
        applyState({.depthTest = GL_LEQUAL, .cull = kind.cull});
        const Program& program = drawer.useUnlit("g_buffer.frag", surfaceDefines(*view.drawList, kind.linear));
        drawer.draw(view, program, batches, kind.linear, buffer.indicesDrawn);
        buffer.culler.reset();
        buffer.isFull = true;
    }
};

/// Lights the G-buffer, for all of the group's panes at once.
class LightingPass : public RenderPass {
public:
    void draw(PaneGroup& group, MeshDrawer& drawer) override
    {
        if (group.isPerVertex()) {
            return;
        }
        const MeshView& view = *group.inputs.front().solids;
        const PaneTargets targets(group, 0, group.panes.size());
        applyState({.depthTest = GL_GREATER}); // The depth test spares the pixels that have no surface.
        const QByteArray defines = define("COMPACT", view.kind.use == GBufferUse::QuickFrame ? 1 : 0);
        const Program& program =
            drawer.useLit("screen.vert", "relight.frag", defines, view, group.inputs.front().tables, group.panes);
        program.set("pixelToView", std::array{pixelToView(view.transforms, view.size)});
        program.set("perspective", view.transforms.perspective ? 1 : 0);
        group.depth->bindLayers();
        glBindVertexArray(m_noVertices.id());
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }

private:
    GlVertexArray m_noVertices;
};

/// Draws and lights the solid parts of a pane that is lit per vertex, which a G-buffer cannot do.
class ForwardPass : public RenderPass {
public:
    void draw(PaneGroup& group, MeshDrawer& drawer) override
    {
        if (!group.isPerVertex()) {
            return;
        }
        const MeshView& view = *group.inputs.front().solids;
        const Pane& pane = group.panes.front();
        m_depth.ensure({view.size, {}, true});
        m_depth.bindAndClear(GL_DEPTH_BUFFER_BIT);
        group.depth = &m_depth;
        const PaneTargets targets(group, 0, 1);
        applyState({.depthTest = GL_LEQUAL, .cull = pane.cull});
        const Program& program = drawer.useLit("mesh.vert", "forward.frag", define("TRANSPARENT", 0), view,
                                               group.inputs.front().tables, group.panes);
        std::optional<TriangleCuller> culler;
        drawer.draw(view, program, drawer.bindSolids(view, culler), pane.linear);
    }

    void releaseBuffers() override { m_depth = Framebuffer(); }

private:
    Framebuffer m_depth;
};

/// Blends the see-through triangles over each pane, from back to front.
class TransparentPass : public RenderPass {
public:
    void draw(PaneGroup& group, MeshDrawer& drawer) override
    {
        for (std::size_t index = 0; index < group.panes.size(); ++index) {
            const MeshView& view = *group.inputs[index].overlays;
            const Pane& pane = group.panes[index];
            if (view.drawList->transparent.empty()) {
                continue;
            }
            const PaneTargets targets(group, index, 1);
            applyState({.depthTest = GL_LEQUAL, .cull = pane.cull, .blend = true});
            const Program& program = drawer.useLit("mesh.vert", "forward.frag", define("TRANSPARENT", 1), view,
                                                   group.inputs[index].tables, {&pane, 1});
            const std::span batches =
                view.geometry->mesh.bindTransparent(*view.drawList, view.transforms, view.sample->progress);
            drawer.draw(view, program, batches, pane.linear);
        }
    }
};

/// Draws the edges of the triangles over each pane.
class WireframePass : public RenderPass {
public:
    void draw(PaneGroup& group, MeshDrawer& drawer) override
    {
        if (!group.inputs.front().solids->stage->scene.wireframe) {
            return;
        }
        glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
        const auto fillAgain = qScopeGuard([] { glPolygonMode(GL_FRONT_AND_BACK, GL_FILL); });
        for (std::size_t index = 0; index < group.panes.size(); ++index) {
            const MeshView& view = *group.inputs[index].overlays;
            const PaneTargets targets(group, index, 1);
            applyState({.depthTest = GL_LEQUAL, .cull = group.panes[index].cull, .blend = true});
            view.geometry->mesh.bindSolid();
            drawer.draw(view, drawer.useUnlit("wireframe.frag"), shownBatches(view), group.panes[index].linear);
        }
    }
};

template <class... Passes>
std::vector<std::unique_ptr<RenderPass>> passList()
{
    std::vector<std::unique_ptr<RenderPass>> passes;
    (passes.push_back(std::make_unique<Passes>()), ...);
    return passes;
}

} // namespace

std::vector<std::unique_ptr<RenderPass>> makeRenderPasses()
{
    return passList<ShadowPass, GeometryPass, LightingPass, ForwardPass, TransparentPass, WireframePass>();
}

} // namespace burnish
