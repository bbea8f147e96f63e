#pragma once

#include "core/render/passes/mesh_drawer.h"

namespace burnish {

/// What the passes draw one pane from.
struct PaneInputs {
    const MeshView* solids;
    const MeshView*
        overlays; ///< For shadows, see-through parts and the wireframe. It may be a proxy while `solids` is not.
    LightingTables tables;
    std::optional<QRect> scissor; ///< The pane's part of the target, in a wipe.
};

/// One pane, or several that are lit from one G-buffer in one draw call. The spans have an item for each.
struct PaneGroup {
    std::span<const Pane> panes;
    std::span<const PaneInputs> inputs;
    std::span<const Framebuffer> targets;
    const Framebuffer* depth = nullptr; ///< Of the solid parts. For a pane that is lit per pixel, it is the G-buffer.

    bool isPerVertex() const { return panes.front().isPerVertex(); }
};

/// One step in drawing a sample. A pass does nothing for a group that has no need of it.
class RenderPass {
public:
    RenderPass() = default;
    virtual ~RenderPass() = default;
    Q_DISABLE_COPY_MOVE(RenderPass)

    virtual void draw(PaneGroup& group, MeshDrawer& drawer) = 0;

    /// Frees the buffers that the next sample can make again.
    virtual void releaseBuffers() {}
};

/// The passes, in the order in which they are drawn.
std::vector<std::unique_ptr<RenderPass>> makeRenderPasses();

} // namespace burnish
