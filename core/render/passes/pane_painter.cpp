#include "core/render/passes/pane_painter.h"

#include "core/mesh/file_order.h"

#include <list>

namespace burnish {
namespace {

/// The part of the region's tile in which a wipe shows that pane. It is null for other layouts.
std::optional<QRect> scissorOf(const Scene& scene, const RenderRegion& region, std::size_t pane)
{
    if (scene.shownLayout() != Layout::Wipe) {
        return std::nullopt;
    }
    const int divider =
        std::clamp(wipeColumn(scene, region.paneSize.width()) - region.tile.x(), 0, region.tile.width());
    return pane == 0 ? QRect(0, 0, divider, region.tile.height())
                     : QRect(divider, 0, region.tile.width() - divider, region.tile.height());
}

/// Two panes that are lit per pixel can share a lighting pass if they differ only in their switches.
bool differOnlyInSwitches(const PaneInputs& one, const PaneInputs& other)
{
    return !one.scissor && one.solids->kind == other.solids->kind && one.solids->geometry == other.solids->geometry &&
           one.tables == other.tables;
}

} // namespace

Geometry& PanePainter::geometryOf(const std::shared_ptr<const Model>& model, Detail detail)
{
    std::optional<Geometry>& geometry = detail == Detail::Full ? m_full : m_proxy;
    if (!geometry || !geometry->mesh.holds(*model)) {
        m_proxy.reset();
        geometry.emplace(model);
    }
    return *geometry;
}

MeshView PanePainter::meshViewOf(const Stage& stage, const RenderRegion& region, const Sample& sample, Detail detail,
                                 OtherMaps otherMaps)
{
    const std::shared_ptr<const Model>& model = detail == Detail::Full ? stage.model : sample.proxy;
    Geometry& geometry = geometryOf(model, detail);
    return {{region.tile.size(), transformsFor(stage, region), m_materials.drawList(stage, model, otherMaps)},
            &stage,
            &sample,
            &geometry};
}

std::vector<MeshView> PanePainter::viewsOfPanes(const Stage& stage, std::span<const Stage* const> stages,
                                                const RenderRegion& region, const Sample& sample, Detail detail,
                                                GBufferUse use)
{
    const MeshView common = meshViewOf(stage, region, sample, detail);
    std::vector<MeshView> views;
    std::set<GBufferKind> kinds;
    for (std::size_t index = 0; index < stages.size(); ++index) {
        const Pane& pane = stage.scene.panes[index];
        const bool isCommon = stages[index] == &stage && pane.otherMaps == OtherMaps::All;
        MeshView& view =
            views.emplace_back(isCommon ? common : meshViewOf(*stages[index], region, sample, detail, pane.otherMaps));
        view.kind = {use, pane.cull, pane.linear && view.drawList->hasStoredColors(),
                     view.drawsTheSameAs(common) ? std::nullopt : std::optional(index)};
        for (const GBufferUse either : {GBufferUse::Sample, GBufferUse::QuickFrame}) {
            kinds.insert({either, view.kind.cull, view.kind.linear, view.kind.pane});
        }
    }
    common.geometry->surfaces.keepOnly(kinds);
    return views;
}

Detail PanePainter::paint(const Stage& stage, const RenderRegion& region, const Sample& sample, GBufferUse use,
                          std::span<Framebuffer> targets)
{
    const std::span panes = stage.scene.shownPanes();
    std::list<Stage> pinned;
    std::vector<const Stage*> stages;
    for (const Pane& pane : panes) {
        stages.push_back(pane.pinned.empty() ? &stage : &pinned.emplace_back(m_materials.seenIn(stage, pane)));
    }
    const std::vector<MeshView> full = viewsOfPanes(stage, stages, region, sample, Detail::Full, use);
    const std::vector<MeshView> quick =
        sample.proxy ? viewsOfPanes(stage, stages, region, sample, Detail::Proxy, use) : full;

    bool drawsMesh = stage.scene.wireframe;
    std::set<qint64> images;
    std::vector<PaneInputs> inputs;
    for (std::size_t index = 0; index < panes.size(); ++index) {
        const Pane& pane = panes[index];
        const MeshView& exact = full[index];
        const bool isStored = !pane.isPerVertex() && exact.geometry->surfaces.hasFull(exact.kind, exact);
        drawsMesh = drawsMesh || !isStored || !exact.drawList->transparent.empty();
        images.insert(exact.drawList->imageKeys.begin(), exact.drawList->imageKeys.end());
        inputs.push_back({isStored ? &exact : &quick[index],
                          &quick[index],
                          {*exact.stage, pane, exact.transforms.worldToView, m_materials.texels(*exact.stage, pane),
                           m_userShaders.usable(stage, pane.shader)},
                          scissorOf(stage.scene, region, index)});
    }
    m_drawer.keepOnlyTextures(images);
    if (std::ranges::none_of(panes, [&](const Pane& pane) { return stage.showsShadowsIn(pane); })) {
        m_drawer.shadows().release();
    }
    runPasses(panes, inputs, targets);
    m_materials.dropUnused();
    ++m_sampleCount;
    return sample.proxy && (drawsMesh || m_drawer.shadows().isAnyFromProxy()) ? Detail::Proxy : Detail::Full;
}

void PanePainter::runPasses(std::span<const Pane> panes, std::span<const PaneInputs> inputs,
                            std::span<const Framebuffer> targets)
{
    for (std::size_t first = 0, end = 1; first < panes.size(); first = end++) {
        while (end < panes.size() && !panes[first].isPerVertex() && !panes[end].isPerVertex() &&
               panes[first].headlight == panes[end].headlight && differOnlyInSwitches(inputs[first], inputs[end])) {
            ++end;
        }
        const std::size_t count = end - first;
        PaneGroup group{panes.subspan(first, count), inputs.subspan(first, count),
                        inputs[first].scissor ? targets : targets.subspan(first, count)};
        for (const std::unique_ptr<RenderPass>& pass : m_passes) {
            pass->draw(group, m_drawer);
        }
    }
}

void PanePainter::upload(const Stage& stage)
{
    GpuMesh& mesh = geometryOf(stage.model, Detail::Full).mesh;
    if (!m_drawer.culls(stage.model->mesh)) { // A mesh that is culled gets other indices for each view.
        mesh.bindSolid();
    }
}

void PanePainter::releaseTransientBuffers()
{
    if (m_full) {
        m_full->surfaces.releaseSamples();
    }
    if (m_proxy) {
        m_proxy->surfaces.keepOnly({});
    }
    for (const std::unique_ptr<RenderPass>& pass : m_passes) {
        pass->releaseBuffers();
    }
}

void PanePainter::paintCoverage(const Stage& stage, const RenderRegion& region, const Sample& sample,
                                const TriangleSet& faces)
{
    const MeshView view = meshViewOf(stage, region, sample, sample.proxy ? Detail::Proxy : Detail::Full);
    GpuMesh& mesh = view.geometry->mesh;
    std::vector<Batch> batches = faces.isEmpty() ? shownBatches(view) : std::vector<Batch>();
    for (const IndexRange range : FileOrder(mesh.model().mesh).rangesOf(faces)) {
        appendBatch(batches, {range});
    }
    applyState({});
    mesh.bindSolid();
    m_drawer.draw(view, m_drawer.useUnlit("coverage.frag"), batches, false);
}

/// Each triangle is drawn as in the whole pane, but shifted, so that the pixel's block of four lands on a tiny target.
std::vector<SurfacePoint> PanePainter::surfacePoints(const Stage& stage, QSize paneSize, QPoint pixel,
                                                     std::span<const std::size_t> triangles)
{
    const Sample sample;
    const MeshView view = meshViewOf(stage, {paneSize}, sample, Detail::Full, stage.scene.panes.front().otherMaps);
    const DrawList& drawList = *view.drawList;
    const bool linear = stage.scene.panes.front().linear;
    const QPoint fromBottom(pixel.x(), paneSize.height() - 1 - pixel.y());
    const QPoint block(fromBottom.x() & ~1, fromBottom.y() & ~1);
    std::array<glm::vec4, 8> layers{};
    Framebuffer target;
    target.ensure({{2, 2}, std::vector<GLint>(layers.size(), GL_RGBA32F)});
    applyState({.cull = stage.scene.panes.front().cull});
    view.geometry->mesh.bindSolid();
    std::vector<SurfacePoint> points;
    for (const std::size_t triangle : triangles) {
        target.bindAndClear();
        glViewport(-block.x(), -block.y(), paneSize.width(), paneSize.height());
        const Batch alone{{3 * triangle, 3}, drawList.mapSetOfMaterial[stage.model->mesh.materialOfTriangle(triangle)]};
        const QByteArray defines = surfaceDefines(drawList, linear) + define("TRANSPARENT", 1);
        m_drawer.draw(view, m_drawer.useUnlit("g_buffer.frag", defines), {&alone, 1}, linear);
        for (GLenum layer = 0; layer < layers.size(); ++layer) {
            glReadBuffer(GL_COLOR_ATTACHMENT0 + layer);
            glReadPixels(fromBottom.x() - block.x(), fromBottom.y() - block.y(), 1, 1, GL_RGBA, GL_FLOAT,
                         &layers.at(layer));
        }
        if (layers[1].w != 0) {
            points.push_back({.triangle = triangle,
                              .position = {layers[0].z, layers[0].w, layers[0].x},
                              .normal = layers[1],
                              .front = layers[3].a != 0,
                              .alpha = layers[2].a,
                              .ambientMap = layers[3],
                              .diffuseMap = layers[2],
                              .specularMap = layers[4],
                              .emissiveMap = layers[5],
                              .shininessMap = layers[0].y,
                              .colors = {layers[6], layers[7]}});
        }
    }
    return points;
}

} // namespace burnish
