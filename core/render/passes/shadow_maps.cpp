#include "core/render/passes/shadow_maps.h"

#include "core/render/passes/mesh_drawer.h"

#include <QScopeGuard>

#include <glm/ext/matrix_transform.hpp>

namespace burnish {
namespace {

/// `Shadow` of shaders/shadows.glsl, in its std140 layout.
struct alignas(16) GpuShadow {
    glm::mat4 fromView{0};
    glm::vec2 cubeDepth{0};
    float firstLayer = 0;
    int kind = 0;
    float texel = 0;
    float slack = 0;
};
static_assert(sizeof(GpuShadow) == 6 * sizeof(glm::vec4));

/// The most that a proxy mesh is taken to depart from the full one, in radii of the model.
constexpr double proxyError = 0.015;

} // namespace

void ShadowMaps::update(const MeshView& view, MeshDrawer& drawer)
{
    const ShadowCasters casters(*view.stage);
    const glm::dmat4 viewToWorld = glm::inverse(view.transforms.worldToView);
    std::vector<LightMaps> lights;
    int layerCount = 0;
    for (const Light* light : view.stage->shiningLights()) {
        lights.push_back({{*light, casters.bounds, viewToWorld}, layerCount, view.isProxy()});
        layerCount += lights.back().view.mapCount();
    }
    if (m_casters != casters || layerCount != m_layerCount) {
        m_lights.clear();
        m_casters = casters;
        allocate(layerCount);
    }
    for (LightMaps& light : lights) {
        const auto kept = std::ranges::find_if(m_lights, [&](const LightMaps& old) {
            const bool isDetailRight =
                old.isFromProxy == light.isFromProxy || (light.isFromProxy && old.mapsDrawn == old.view.mapCount());
            return old.view == light.view && old.firstLayer == light.firstLayer && isDetailRight;
        });
        light = kept != m_lights.end() ? *kept : light;
    }
    m_lights = std::move(lights);
    for (LightMaps& light : m_lights) {
        draw(light, view, drawer);
    }
}

void ShadowMaps::allocate(int layerCount)
{
    if (std::exchange(m_layerCount, layerCount) == layerCount) {
        return;
    }
    // The maps of very many lights get smaller, so that all of them stay within about 400 MB.
    constexpr int mostTexels = 24 * 2048 * 2048;
    m_side = 2048;
    while (m_side * m_side > mostTexels / std::max(layerCount, 1)) {
        m_side /= 2;
    }
    glActiveTexture(GL_TEXTURE0 + shadowUnit);
    glBindTexture(GL_TEXTURE_2D_ARRAY, m_depths.id());
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_DEPTH_COMPONENT32F, m_side, m_side, layerCount, 0, GL_DEPTH_COMPONENT,
                 GL_FLOAT, nullptr);
    checkTextureAllocation(m_side, m_side * layerCount);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D_ARRAY, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
}

void ShadowMaps::draw(LightMaps& light, const MeshView& view, MeshDrawer& drawer)
{
    if (light.mapsDrawn == light.view.mapCount()) {
        return;
    }
    glBindFramebuffer(GL_FRAMEBUFFER, m_target.id());
    glDrawBuffer(GL_NONE);
    glReadBuffer(GL_NONE);
    glViewport(0, 0, m_side, m_side);
    applyState({.depthTest = GL_LEQUAL});

    // A face is pushed back by its own slope across the filter's texels, and one nearer than the near plane still
    // casts.
    glEnable(GL_POLYGON_OFFSET_FILL);
    glEnable(GL_DEPTH_CLAMP);
    glPolygonOffset(1.5F, 4);
    const auto restore = qScopeGuard([] {
        glDisable(GL_POLYGON_OFFSET_FILL);
        glDisable(GL_DEPTH_CLAMP);
    });

    MeshView fromLight = view;
    fromLight.transforms.meshToView =
        glm::translate(glm::dmat4(1), -m_casters->bounds.centre()) * m_casters->meshToWorld;
    view.geometry->mesh.bindSolid();
    for (; light.mapsDrawn < light.view.mapCount(); ++light.mapsDrawn, light.indicesDrawn = 0) {
        glFramebufferTextureLayer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, m_depths.id(), 0,
                                  light.firstLayer + light.mapsDrawn);
        if (light.indicesDrawn == 0) {
            constexpr float farthest = 1;
            glClearBufferfv(GL_DEPTH, 0, &farthest);
        }
        fromLight.transforms.viewToClip = light.view.toClip(light.mapsDrawn);
        drawer.draw(fromLight, drawer.useUnlit("coverage.frag"), shownBatches(view), false, light.indicesDrawn);
    }
}

void ShadowMaps::bind(const MeshView& view)
{
    const Bounds& bounds = m_casters->bounds;
    const glm::dmat4 viewToCentre =
        glm::translate(glm::dmat4(1), -bounds.centre()) * glm::inverse(view.transforms.worldToView);
    std::vector<GpuShadow> block(maxLights);
    std::ranges::transform(m_lights, block.begin(), [&](const LightMaps& light) {
        return GpuShadow{light.view.fromCentre * viewToCentre,
                         light.view.cubeDepth,
                         static_cast<float>(light.firstLayer),
                         light.view.kind,
                         static_cast<float>(light.view.width / m_side),
                         static_cast<float>(light.isFromProxy == view.isProxy() ? 0 : proxyError * bounds.radius())};
    });
    fillBuffer(GL_UNIFORM_BUFFER, m_block, block);
    glBindBufferBase(GL_UNIFORM_BUFFER, shadowBlockBinding, m_block.id());
    glActiveTexture(GL_TEXTURE0 + shadowUnit);
    glBindTexture(GL_TEXTURE_2D_ARRAY, m_depths.id());
}

void ShadowMaps::release()
{
    if (m_casters) {
        *this = ShadowMaps();
    }
}

std::vector<ShadowView::Kind> ShadowMaps::kinds() const
{
    std::vector<ShadowView::Kind> kinds;
    std::ranges::transform(m_lights, std::back_inserter(kinds), [](const LightMaps& light) { return light.view.kind; });
    return kinds;
}

bool ShadowMaps::isAnyFromProxy() const
{
    return std::ranges::any_of(m_lights,
                               [](const LightMaps& light) { return light.isFromProxy && light.mapsDrawn > 0; });
}

} // namespace burnish
