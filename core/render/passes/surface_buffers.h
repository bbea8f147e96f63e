#pragma once

#include "core/render/gl/framebuffer.h"
#include "core/render/passes/draw_list.h"
#include "core/render/passes/projection.h"

#include <map>
#include <set>

namespace burnish {

/// Samples and a window's quick frames have separate surface buffers, so that smoothing leaves the next edit its own.
enum class SurfaceUse {
    Sample,
    QuickFrame, ///< It is kept, so it is compact: a position is worked out from its depth, to within a rounding.
};

/// Panes that agree in this share a surface buffer.
struct SurfaceKind {
    SurfaceUse use = SurfaceUse::Sample;
    bool cull = false;
    bool linear = false;
    std::size_t owner = 0; ///< 0 for the stage itself, and else one more than the pane whose pinned maps differ.

    bool operator==(const SurfaceKind&) const = default;
    bool operator<(const SurfaceKind& other) const
    {
        return std::tie(use, cull, linear, owner) < std::tie(other.use, other.cull, other.linear, other.owner);
    }
};

/// All else that a surface buffer's content depends on.
struct SurfaceView {
    QSize size;
    Transforms transforms;
    DrawList drawList;

    bool operator==(const SurfaceView&) const = default;
};

struct SurfaceBuffer {
    Framebuffer layers; ///< Those of shaders/surface_buffer.frag.
    std::optional<SurfaceView> view;
    std::size_t indicesDrawn = 0; ///< Filling may be broken off, and goes on from here.
    bool isFull = false;
};

/// What each pixel shows of one mesh's solid parts, kept so that they can be lit again without being drawn.
class SurfaceBuffers {
public:
    /// It is emptied if it was of another view.
    SurfaceBuffer& bufferFor(const SurfaceKind& kind, const SurfaceView& view);

    bool hasFull(const SurfaceKind& kind, const SurfaceView& view) const;
    void keepOnly(const std::set<SurfaceKind>& kinds);
    void releaseSamples();

private:
    std::map<SurfaceKind, SurfaceBuffer> m_buffers;
};

} // namespace burnish
