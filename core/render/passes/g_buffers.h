#pragma once

#include "core/render/gl/framebuffer.h"
#include "core/render/software/triangle_culler.h"

#include <map>
#include <set>

namespace burnish {

/// Samples and a window's quick frames have separate G-buffers, so that smoothing leaves the next edit its own.
enum class GBufferUse {
    Sample,
    /// The buffer is kept, so it is compact: a position is worked out from its depth, to within a rounding.
    QuickFrame,
};

/// Panes that agree in this share a G-buffer.
struct GBufferKind {
    GBufferUse use = GBufferUse::Sample;
    bool cull = false;
    bool linear = false;
    std::optional<std::size_t> pane; ///< The pane that needs a G-buffer of its own, since its maps differ.

    bool operator==(const GBufferKind&) const = default;
    bool operator<(const GBufferKind& other) const
    {
        return std::tie(use, cull, linear, pane) < std::tie(other.use, other.cull, other.linear, other.pane);
    }
};

/// All else that a G-buffer's content depends on.
struct GBufferView {
    QSize size;
    Transforms transforms;
    std::shared_ptr<const DrawList> drawList;

    bool operator==(const GBufferView& other) const
    {
        return size == other.size && transforms == other.transforms && drawsTheSameAs(other);
    }

    bool drawsTheSameAs(const GBufferView& other) const
    {
        return drawList == other.drawList || *drawList == *other.drawList;
    }
};

struct GBuffer {
    Framebuffer layers; ///< The outputs of shaders/g_buffer.frag.
    std::optional<GBufferView> view;
    std::size_t indicesDrawn = 0;         ///< Filling may be broken off, and goes on from here.
    std::optional<TriangleCuller> culler; ///< Only while it is being filled.
    bool isFull = false;

    /// Binds the layers, which are allocated and cleared if nothing has been drawn yet.
    void bindForFilling(GBufferUse use);
};

/// What each pixel shows of one mesh's solid parts, kept so that they can be lit again without being drawn.
class GBuffers {
public:
    /// A buffer that holds another view is emptied.
    GBuffer& bufferFor(const GBufferKind& kind, const GBufferView& view);

    bool hasFull(const GBufferKind& kind, const GBufferView& view) const;
    void keepOnly(const std::set<GBufferKind>& kinds);
    void releaseSamples();

private:
    std::map<GBufferKind, GBuffer> m_buffers;
};

} // namespace burnish
