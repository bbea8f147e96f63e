#pragma once

#include "core/render/draw/shadow_view.h"
#include "core/render/gl/gl_object.h"
#include "core/stage/shadow_casters.h"

namespace burnish {

class MeshDrawer;
struct MeshView;

/// The shadow maps of a stage's lights. Each is kept until its light or the model moves.
class ShadowMaps {
public:
    /// Draws what is out of date from the mesh of `view`. A map that was made from a proxy mesh is out of date for the
    /// full one. If the drawing is broken off, the next call goes on with it.
    void update(const MeshView& view, MeshDrawer& drawer);

    /// Binds them for shaders/shadows.glsl, to light the mesh of `view`.
    void bind(const MeshView& view);

    /// That of each shining light, as of the last update.
    std::vector<ShadowView::Kind> kinds() const;

    bool isAnyFromProxy() const;

    void release();

private:
    struct LightMaps {
        ShadowView view;
        int firstLayer = 0;
        bool isFromProxy = false;
        int mapsDrawn = 0;
        std::size_t indicesDrawn = 0; ///< Into the next map.
    };

    void allocate(int layerCount);
    void draw(LightMaps& light, const MeshView& view, MeshDrawer& drawer);

    std::optional<ShadowCasters> m_casters;
    std::vector<LightMaps> m_lights;
    int m_layerCount = 0;
    int m_side = 0;
    GlTexture m_depths;
    GlFramebuffer m_target;
    GlBuffer m_block;
};

} // namespace burnish
