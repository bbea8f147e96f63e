#include "core/render/passes/g_buffers.h"

namespace burnish {
namespace {

/// Normals are full floats, since halves band at a shininess of 1000.
std::vector<GLint> surfaceLayers(const DrawList& drawList, GBufferUse use)
{
    const GLint compactPosition = drawList.uses(MapSlot::Shininess) ? GL_RG32F : GL_R32F;
    const auto colors = [](bool used) { return used ? GL_RGBA16F : GL_NONE; };
    return {use == GBufferUse::QuickFrame ? compactPosition : GL_RGBA32F,
            GL_RGBA32F,
            colors(drawList.uses(MapSlot::Diffuse)),
            colors(drawList.uses(MapSlot::Ambient)),
            colors(drawList.uses(MapSlot::Specular)),
            colors(drawList.uses(MapSlot::Emissive)),
            colors(drawList.usesVertexColors),
            colors(drawList.usesVertexColors)};
}

} // namespace

void GBuffer::bindForFilling(GBufferUse use)
{
    if (indicesDrawn > 0) {
        layers.bind();
        return;
    }
    layers.ensure({view->size, surfaceLayers(*view->drawList, use), true});
    layers.bindAndClear(GL_DEPTH_BUFFER_BIT); // The depth tells which pixels hold anything.
}

GBuffer& GBuffers::bufferFor(const GBufferKind& kind, const GBufferView& view)
{
    GBuffer& buffer = m_buffers[kind];
    if (buffer.view != view) {
        buffer.view = view;
        buffer.indicesDrawn = 0;
        buffer.culler.reset();
        buffer.isFull = false;
    }
    return buffer;
}

bool GBuffers::hasFull(const GBufferKind& kind, const GBufferView& view) const
{
    const auto found = m_buffers.find(kind);
    return found != m_buffers.end() && found->second.isFull && found->second.view == view;
}

void GBuffers::keepOnly(const std::set<GBufferKind>& kinds)
{
    std::erase_if(m_buffers, [&](const auto& entry) { return !kinds.contains(entry.first); });
}

void GBuffers::releaseSamples()
{
    std::erase_if(m_buffers, [](const auto& entry) { return entry.first.use == GBufferUse::Sample; });
}

} // namespace burnish
