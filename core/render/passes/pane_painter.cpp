#include "core/render/passes/pane_painter.h"

#include "core/mesh/file_order.h"

#include <QScopeGuard>

#include <list>

namespace burnish {
namespace {

QByteArray surfaceDefines(const DrawList& drawList, bool linear)
{
    return define("MAPS", drawList.usedSlots) + define("VERTEX_COLORS", drawList.usesVertexColors ? 1 : 0) +
           define("ROTATED_MAPS", drawList.usesRotatedMaps ? 1 : 0) +
           define("SECOND_UVS", drawList.usesSecondUvs ? 1 : 0) +
           define("ALPHA_RULES", drawList.usesAlphaRules ? 1 : 0) + define("LINEAR", linear ? 1 : 0);
}

struct PassState {
    GLenum depthTest = GL_NONE;
    bool cull = false;
    bool blend = false;
};

void applyState(const PassState& state)
{
    setEnabled(GL_DEPTH_TEST, state.depthTest != GL_NONE);
    setEnabled(GL_CULL_FACE, state.cull);
    setEnabled(GL_BLEND, state.blend);
    glDepthFunc(state.depthTest != GL_NONE ? state.depthTest : GL_ALWAYS);
    glDepthMask(state.depthTest == GL_LEQUAL && !state.blend ? GL_TRUE : GL_FALSE);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

std::vector<Batch> shownRanges(const Stage& stage, const Mesh& mesh)
{
    std::vector<Batch> batches;
    for (std::size_t range = 0; range < mesh.materialRanges.size(); ++range) {
        if (stage.shows(range)) {
            appendBatch(batches, {mesh.materialRanges[range]});
        }
    }
    return batches;
}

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

} // namespace

GBufferKind PanePainter::Job::gBufferKind(const Shading& shading) const
{
    return {use, shading.cull, shading.linear && view.drawList->hasStoredColors(), owner};
}

bool PanePainter::culls(const Mesh& mesh) const
{
    constexpr std::size_t fewestTriangles = 100'000;
    return m_cullsOnCpu && mesh.triangleCount() > fewestTriangles;
}

std::span<const Batch> PanePainter::bindSolids(const Job& job, std::optional<TriangleCuller>& culler) const
{
    GpuMesh& mesh = job.geometry->mesh;
    const std::vector<Batch>& all = job.view.drawList->solid;
    if (culls(mesh.model().mesh) && !all.empty()) {
        return mesh.bindCulled(job.view, *job.sample, culler);
    }
    mesh.bindSolid();
    return all;
}

bool PanePainter::Plan::canShareLightingPass(const Plan& other) const
{
    return !scissor && surfaces && surfaces == other.surfaces && solids->geometry == other.solids->geometry &&
           tables == other.tables;
}

PanePainter::Job PanePainter::prepare(const Stage& stage, const RenderRegion& region, const Sample& sample,
                                      Detail detail, OtherMaps otherMaps)
{
    const std::shared_ptr<const Model>& model = detail == Detail::Full ? stage.model : sample.proxy;
    std::optional<Geometry>& geometry = detail == Detail::Full ? m_full : m_proxy;
    if (!geometry || !geometry->mesh.holds(*model)) {
        m_proxy.reset();
        geometry.emplace(model);
    }
    return {&stage,
            &sample,
            &*geometry,
            {region.tile.size(), transformsFor(stage, region), m_materials.drawList(stage, model, otherMaps)}};
}

std::vector<PanePainter::Job> PanePainter::prepareAll(const Stage& stage, std::span<const Stage* const> stages,
                                                      const RenderRegion& region, const Sample& sample, Detail detail,
                                                      GBufferUse use)
{
    std::vector<Job> jobs(stages.size(), prepare(stage, region, sample, detail));
    std::set<GBufferKind> kinds;
    for (std::size_t pane = 0; pane < jobs.size(); ++pane) {
        if (const OtherMaps otherMaps = stage.scene.panes[pane].otherMaps;
            stages[pane] != &stage || otherMaps != OtherMaps::All) {
            Job own = prepare(*stages[pane], region, sample, detail, otherMaps);
            own.owner = own.view.drawsTheSameAs(jobs[pane].view) ? 0 : pane + 1;
            jobs[pane] = std::move(own);
        }
        jobs[pane].use = use;
        GBufferKind kind = jobs[pane].gBufferKind(stage.scene.panes[pane]);
        for (const GBufferUse either : {GBufferUse::Sample, GBufferUse::QuickFrame}) {
            kind.use = either;
            kinds.insert(kind);
        }
    }
    jobs.front().geometry->surfaces.keepOnly(kinds);
    return jobs;
}

void PanePainter::paintCoverage(const Stage& stage, const RenderRegion& region, const Sample& sample,
                                const TriangleSet& faces)
{
    const Job job = prepare(stage, region, sample, sample.proxy ? Detail::Proxy : Detail::Full);
    const Mesh& mesh = (sample.proxy ? sample.proxy : stage.model)->mesh;
    std::vector<Batch> batches = faces.isEmpty() ? shownRanges(stage, mesh) : std::vector<Batch>();
    for (const IndexRange range : FileOrder(mesh).rangesOf(faces)) {
        appendBatch(batches, {range});
    }
    applyState({});
    job.geometry->mesh.bindSolid();
    drawBatches(job, m_programs.use("mesh.vert", "coverage.frag"), batches, false);
}

Detail PanePainter::paint(const Stage& stage, const RenderRegion& region, const Sample& sample, GBufferUse use,
                          std::span<Framebuffer> targets)
{
    std::list<Stage> pinned;
    std::vector<const Stage*> stages;
    for (const Pane& pane : stage.scene.shownPanes()) {
        stages.push_back(pane.pinned.empty() ? &stage : &pinned.emplace_back(m_materials.seenIn(stage, pane)));
    }
    const std::vector<Job> full = prepareAll(stage, stages, region, sample, Detail::Full, use);
    const std::vector<Job> coarse =
        sample.proxy ? prepareAll(stage, stages, region, sample, Detail::Proxy, use) : std::vector<Job>();
    dropUnusedTextures(full);

    bool usesProxy = false;
    std::vector<Plan> plans;
    for (std::size_t pane = 0; pane < stages.size(); ++pane) {
        const Job& exact = full[pane];
        const Job& quick = sample.proxy ? coarse[pane] : exact;
        const Shading& shading = stage.scene.panes[pane];
        const auto surfaces = shading.isPerVertex() ? std::nullopt : std::optional(exact.gBufferKind(shading));
        const bool isStored = surfaces && exact.geometry->surfaces.hasFull(*surfaces, exact.view);
        const bool drawsMesh = !isStored || !exact.view.drawList->transparent.empty() || stage.scene.wireframe;
        usesProxy = usesProxy || (sample.proxy && drawsMesh);
        plans.push_back({isStored ? &exact : &quick,
                         &quick,
                         {*exact.stage, shading, exact.view.transforms.worldToView,
                          m_materials.texels(*exact.stage, shading), m_userShaders.usable(stage, shading.shader)},
                         surfaces,
                         scissorOf(stage.scene, region, pane)});
    }
    for (std::size_t first = 0, count = 1; first < plans.size(); first += std::exchange(count, 1)) {
        while (first + count < plans.size() && plans[first].canShareLightingPass(plans[first + count])) {
            ++count;
        }
        paintAlike(std::span(plans).subspan(first, count), stage.scene.shownPanes().subspan(first, count),
                   plans[first].scissor ? targets : targets.subspan(first, count));
    }
    if (std::ranges::all_of(plans, [](const Plan& plan) { return plan.surfaces.has_value(); })) {
        m_forwardDepth = Framebuffer();
    }
    m_materials.dropUnused();
    m_counts.materialScans = m_materials.scanCount();
    ++m_counts.samples;
    return usesProxy ? Detail::Proxy : Detail::Full;
}

void PanePainter::releaseTransientBuffers()
{
    if (m_full) {
        m_full->surfaces.releaseSamples();
    }
    if (m_proxy) {
        m_proxy->surfaces.keepOnly({});
    }
    m_forwardDepth = Framebuffer();
}

void PanePainter::dropUnusedTextures(std::span<const Job> jobs)
{
    std::set<qint64> images;
    for (const Job& job : jobs) {
        images.insert(job.view.drawList->imageKeys.begin(), job.view.drawList->imageKeys.end());
    }
    m_textures.keepOnly(images);
}

/// Each triangle is drawn as in the whole pane, but shifted, so that the pixel's block of four lands on a tiny target.
std::vector<SurfacePoint> PanePainter::surfacePoints(const Stage& stage, QSize paneSize, QPoint pixel,
                                                     std::span<const std::size_t> triangles)
{
    const Sample sample;
    const Job job = prepare(stage, {paneSize}, sample, Detail::Full, stage.scene.panes.front().otherMaps);
    const DrawList& drawList = *job.view.drawList;
    const bool linear = stage.scene.panes.front().linear;
    const QPoint fromBottom(pixel.x(), paneSize.height() - 1 - pixel.y());
    const QPoint block(fromBottom.x() & ~1, fromBottom.y() & ~1);
    std::array<glm::vec4, 8> layers{};
    Framebuffer target;
    target.ensure({{2, 2}, std::vector<GLint>(layers.size(), GL_RGBA32F)});
    applyState({.cull = stage.scene.panes.front().cull});
    job.geometry->mesh.bindSolid();
    std::vector<SurfacePoint> points;
    for (const std::size_t triangle : triangles) {
        target.bindAndClear();
        glViewport(-block.x(), -block.y(), paneSize.width(), paneSize.height());
        const Batch alone{{3 * triangle, 3}, drawList.mapSetOfMaterial[stage.model->mesh.materialOfTriangle(triangle)]};
        const QByteArray defines = surfaceDefines(drawList, linear) + define("TRANSPARENT", 1);
        drawBatches(job, m_programs.use("mesh.vert", "g_buffer.frag", defines), {&alone, 1}, linear);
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

/// One pane, or several that share a lighting pass.
void PanePainter::paintAlike(std::span<const Plan> plans, std::span<const Pane> panes,
                             std::span<const Framebuffer> targets)
{
    const Job* job = plans.front().solids;
    const LightingTables& tables = plans.front().tables;
    const bool isPerPixel = plans.front().surfaces.has_value();
    const Framebuffer& depth = isPerPixel ? gBufferFor(*job, panes.front()) : blankDepth(job->view.size);
    const auto endScissor = qScopeGuard([] { glDisable(GL_SCISSOR_TEST); });
    if (const std::optional<QRect>& scissor = plans.front().scissor) {
        glEnable(GL_SCISSOR_TEST);
        glScissor(scissor->x(), scissor->y(), scissor->width(), scissor->height());
    }
    const GlFramebuffer allTargets;
    Framebuffer::bindTogether(allTargets, targets, depth);
    if (isPerPixel) {
        applyState({.depthTest = GL_GREATER}); // Spares the pixels that have no surface.
        const Program& program = m_programs.use("screen.vert", "relight.frag",
                                                surfaceDefines(*job->view.drawList, panes.front().linear) +
                                                    tables.defines(panes, job->stage->scene.term) +
                                                    define("COMPACT", job->use == GBufferUse::QuickFrame ? 1 : 0),
                                                tables.shader.unit);
        m_lighting.bind(tables, program);
        program.set("pixelToView", std::array{pixelToView(job->view.transforms, job->view.size)});
        program.set("perspective", job->view.transforms.perspective ? 1 : 0);
        depth.bindLayers();
        glBindVertexArray(m_noVertices.id());
        glDrawArrays(GL_TRIANGLES, 0, 3);
    } else {
        drawForward(*job, panes.front(), tables, false);
    }
    for (std::size_t pane = 0; pane < plans.size(); ++pane) {
        const Job& layers = *plans[pane].transparent;
        const bool hasLayers = !layers.view.drawList->transparent.empty();
        if (!hasLayers && !layers.stage->scene.wireframe) {
            continue;
        }
        const GlFramebuffer oneTarget;
        Framebuffer::bindTogether(oneTarget, targets.subspan(pane, 1), depth);
        if (hasLayers) {
            drawForward(layers, panes[pane], tables, true);
        }
        if (layers.stage->scene.wireframe) {
            drawWireframe(layers, panes[pane]);
        }
    }
}

void PanePainter::drawWireframe(const Job& job, const Pane& pane)
{
    applyState({.depthTest = GL_LEQUAL, .cull = pane.cull, .blend = true});
    glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
    const auto fillAgain = qScopeGuard([] { glPolygonMode(GL_FRONT_AND_BACK, GL_FILL); });
    GpuMesh& mesh = job.geometry->mesh;
    mesh.bindSolid();
    drawBatches(job, m_programs.use("mesh.vert", "wireframe.frag"), shownRanges(*job.stage, mesh.model().mesh),
                pane.linear);
}

const Framebuffer& PanePainter::gBufferFor(const Job& job, const Shading& shading)
{
    const GBufferKind kind = job.gBufferKind(shading);
    const DrawList& drawList = *job.view.drawList;
    GBuffer& buffer = job.geometry->surfaces.bufferFor(kind, job.view);
    if (!buffer.isFull) {
        // Culling comes first, so that its memory is free again before the layers take theirs.
        const std::span batches = bindSolids(job, buffer.culler);
        buffer.bindForFilling(kind.use);
        applyState({.depthTest = GL_LEQUAL, .cull = kind.cull});
        drawBatches(job, m_programs.use("mesh.vert", "g_buffer.frag", surfaceDefines(drawList, kind.linear)), batches,
                    kind.linear, buffer.indicesDrawn);
        buffer.culler.reset();
        buffer.isFull = true;
    }
    return buffer.layers;
}

const Framebuffer& PanePainter::blankDepth(QSize size)
{
    m_forwardDepth.ensure({size, {}, true});
    m_forwardDepth.bindAndClear(GL_DEPTH_BUFFER_BIT);
    return m_forwardDepth;
}

void PanePainter::drawForward(const Job& job, const Pane& pane, const LightingTables& tables, bool transparent)
{
    const DrawList& drawList = *job.view.drawList;
    GpuMesh& mesh = job.geometry->mesh;
    applyState({.depthTest = GL_LEQUAL, .cull = pane.cull, .blend = transparent});
    const Program& program =
        m_programs.use("mesh.vert", "forward.frag",
                       surfaceDefines(drawList, pane.linear) + tables.defines({&pane, 1}, job.stage->scene.term) +
                           define("TRANSPARENT", transparent ? 1 : 0),
                       tables.shader.unit);
    m_lighting.bind(tables, program);
    if (transparent) {
        drawBatches(job, program, mesh.bindTransparent(drawList, job.view.transforms, job.sample->progress),
                    pane.linear);
    } else {
        std::optional<TriangleCuller> culler;
        drawBatches(job, program, bindSolids(job, culler), pane.linear);
    }
}

void PanePainter::drawBatches(const Job& job, const Program& program, std::span<const Batch> batches, bool linear)
{
    std::size_t indicesDrawn = 0;
    drawBatches(job, program, batches, linear, indicesDrawn);
}

void PanePainter::drawBatches(const Job& job, const Program& program, std::span<const Batch> batches, bool linear,
                              std::size_t& indicesDrawn)
{
    const Transforms& transforms = job.view.transforms;
    const DrawList& drawList = *job.view.drawList;
    if (drawList.usedSlots != 0) {
        job.geometry->mesh.requireUvs();
    }
    if (drawList.uses(MapSlot::Normal) || drawList.uses(MapSlot::Bump)) {
        job.geometry->mesh.requireTangents();
    }
    const glm::dmat3 scaledTurn(transforms.meshToView);
    program.set("meshToView", glm::mat4(transforms.meshToView));
    program.set("normalToView", glm::mat3(scaledTurn / glm::length(scaledTurn[0])));
    program.set("viewToClip", glm::mat4(transforms.viewToClip));
    program.set("farthest", static_cast<float>(transforms.farthest));
    const MapSet* bound = nullptr;
    std::size_t batchEnd = 0;
    for (const Batch& batch : batches) {
        for (batchEnd += batch.indices.count; indicesDrawn < batchEnd;) {
            const MapSet& maps = drawList.mapSets[batch.mapSet];
            if (std::exchange(bound, &maps) != &maps) {
                m_textures.bind(maps, job.stage->images, linear, program);
            }
            const std::size_t left = batchEnd - indicesDrawn;
            const std::size_t drawn =
                m_slicer.drawSome({batch.indices.first + batch.indices.count - left, left}, job.sample->progress);
            indicesDrawn += drawn;
            m_counts.triangles += drawn / 3;
        }
    }
}

} // namespace burnish
