#include "core/render/pane_painter.h"

#include <list>

namespace burnish {
namespace {

QByteArray define(const QByteArray& name, unsigned value)
{
    return "#define " + name + ' ' + QByteArray::number(value) + '\n';
}

QByteArray surfaceDefines(const DrawList& drawList, bool linear)
{
    return define("MAPS", drawList.usedSlots) + define("VERTEX_COLORS", drawList.usesVertexColors ? 1 : 0) +
           define("LINEAR", linear ? 1 : 0);
}

/// The layers of shaders/surface_buffer.frag. Normals are full floats, since halves band at a shininess of 1000.
std::vector<GLint> surfaceLayers(const DrawList& drawList)
{
    const auto colors = [](bool used) { return used ? GL_RGBA16F : GL_NONE; };
    return {GL_RGBA32F,
            GL_RGBA32F,
            colors(drawList.uses(MapSlot::Diffuse)),
            colors(drawList.uses(MapSlot::Ambient)),
            colors(drawList.uses(MapSlot::Specular)),
            colors(drawList.uses(MapSlot::Emissive)),
            colors(drawList.usesVertexColors),
            colors(drawList.usesVertexColors)};
}

struct PassState {
    bool testDepth = false;
    bool cull = false;
    bool blend = false;
};

void applyState(const PassState& state)
{
    setEnabled(GL_DEPTH_TEST, state.testDepth);
    setEnabled(GL_CULL_FACE, state.cull);
    setEnabled(GL_BLEND, state.blend);
    glDepthFunc(GL_LEQUAL);
    glDepthMask(state.blend ? GL_FALSE : GL_TRUE);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

} // namespace

PanePainter::Job PanePainter::prepare(const Stage& stage, const Shot& shot)
{
    Job job{&stage, shot.tile.size(), shot.jitter != glm::dvec2(0), transformsFor(stage, shot), DrawList(stage)};
    if (!m_mesh || !m_mesh->holds(*stage.model)) {
        m_surfaces.clear();
        m_mesh.reset(); // The old geometry goes before the new is uploaded.
        m_mesh = std::make_unique<GpuMesh>(stage.model);
    }
    if (job.drawList.uses(MapSlot::Normal) || job.drawList.uses(MapSlot::Bump)) {
        m_mesh->requireTangents();
    }
    return job;
}

void PanePainter::paintCoverage(const Stage& stage, const Shot& shot)
{
    const Job job = prepare(stage, shot);
    std::vector<Batch> batches;
    for (std::size_t part = 0; part < stage.model->mesh.parts.size(); ++part) {
        if (stage.shows(part)) {
            appendBatch(batches, {stage.model->mesh.parts[part]});
        }
    }
    applyState({});
    m_mesh->bindSolid();
    drawBatches(job, m_programs.use("mesh.vert", "coverage.frag"), batches, false);
}

void PanePainter::paint(const Stage& stage, const Shot& shot, std::span<Framebuffer> targets)
{
    std::list<Stage> pinned;
    std::vector<Job> jobs(targets.size(), prepare(stage, shot));
    for (std::size_t pane = 0; pane < targets.size(); ++pane) {
        if (!stage.scene.panes[pane].pinned.empty()) {
            Job own = prepare(pinned.emplace_back(stage.seenIn(stage.scene.panes[pane])), shot);
            own.owner = own.drawList == jobs[pane].drawList ? 0 : pane + 1;
            jobs[pane] = std::move(own);
        }
    }
    dropUnused(jobs, stage.scene.shownPanes());

    for (std::size_t pane = 0; pane < targets.size(); ++pane) {
        const Job& job = jobs[pane];
        const Shading& shading = stage.scene.panes[pane];
        Framebuffer& target = targets[pane];
        target.ensure({job.size, {GL_RGBA16}, true});
        m_lighting.upload(*job.stage, shading, job.transforms.worldToView);
        if (shading.rate == Rate::Pixel) {
            relight(job, shading, surfacesFor(job, shading), target);
        } else {
            target.bindAndClear();
            drawForward(job, shading, false);
        }
        if (!job.drawList.seeThrough.empty()) {
            drawForward(job, shading, true);
        }
    }
    ++m_counts.samples;
}

PanePainter::SurfaceKind PanePainter::surfaceKindFor(const Job& job, const Shading& shading, bool jittered)
{
    return {jittered, shading.cull, shading.linear && job.drawList.hasStoredColors(), job.owner};
}

void PanePainter::dropUnused(std::span<const Job> jobs, std::span<const Pane> panes)
{
    std::set<SurfaceKind> kinds;
    std::set<qint64> images;
    for (std::size_t pane = 0; pane < jobs.size(); ++pane) {
        kinds.insert({surfaceKindFor(jobs[pane], panes[pane], false), surfaceKindFor(jobs[pane], panes[pane], true)});
        for (const MapSet& maps : jobs[pane].drawList.mapSets) {
            for (const ShownMap& shown : maps.items) {
                images.insert(shown.imageKey);
            }
        }
    }
    std::erase_if(m_surfaces, [&](const auto& entry) { return !kinds.contains(entry.first); });
    m_textures.keepOnly(images);
}

/// Each triangle is drawn as in the whole pane, but shifted, so that the pixel's block of four lands on a tiny target.
std::vector<SurfacePoint> PanePainter::surfacePoints(const Stage& stage, QSize paneSize, QPoint pixel,
                                                     std::span<const std::size_t> triangles)
{
    const Job job = prepare(stage, {paneSize});
    const bool linear = stage.scene.panes.front().linear;
    const QPoint fromBottom(pixel.x(), paneSize.height() - 1 - pixel.y());
    const QPoint block(fromBottom.x() & ~1, fromBottom.y() & ~1);
    std::array<glm::vec4, 8> layers{};
    Framebuffer target;
    target.ensure({{2, 2}, std::vector<GLint>(layers.size(), GL_RGBA32F)});
    applyState({.cull = stage.scene.panes.front().cull});
    m_mesh->bindSolid();
    std::vector<SurfacePoint> points;
    for (const std::size_t triangle : triangles) {
        target.bindAndClear();
        glViewport(-block.x(), -block.y(), paneSize.width(), paneSize.height());
        drawBatches(
            job,
            m_programs.use("mesh.vert", "surface_buffer.frag",
                           surfaceDefines(job.drawList, linear) + define("SEE_THROUGH", 1)),
            {{{3 * triangle, 3}, job.drawList.mapSetOfMaterial[stage.model->mesh.materialOfTriangle(triangle)]}},
            linear);
        for (GLenum layer = 0; layer < layers.size(); ++layer) {
            glReadBuffer(GL_COLOR_ATTACHMENT0 + layer);
            glReadPixels(fromBottom.x() - block.x(), fromBottom.y() - block.y(), 1, 1, GL_RGBA, GL_FLOAT,
                         &layers.at(layer));
        }
        if (layers[0].w != 0) {
            points.push_back({.triangle = triangle,
                              .position = layers[0],
                              .normal = layers[1],
                              .front = layers[3].a != 0,
                              .alpha = layers[2].a,
                              .ambientMap = layers[3],
                              .diffuseMap = layers[2],
                              .specularMap = layers[4],
                              .emissiveMap = layers[5],
                              .shininessMap = layers[1].w,
                              .colors = {layers[6], layers[7]}});
        }
    }
    return points;
}

const Framebuffer& PanePainter::surfacesFor(const Job& job, const Shading& shading)
{
    const SurfaceKind kind = surfaceKindFor(job, shading, job.jittered);
    SurfaceBuffer& buffer = m_surfaces[kind];
    if (buffer.layers.size() != job.size || buffer.transforms != job.transforms || buffer.drawList != job.drawList) {
        buffer.layers.ensure({job.size, surfaceLayers(job.drawList), true});
        buffer.layers.bindAndClear();
        applyState({.testDepth = true, .cull = kind.cull});
        m_mesh->bindSolid();
        drawBatches(job, m_programs.use("mesh.vert", "surface_buffer.frag", surfaceDefines(job.drawList, kind.linear)),
                    job.drawList.solid, kind.linear);
        buffer.transforms = job.transforms;
        buffer.drawList = job.drawList;
    }
    return buffer.layers;
}

void PanePainter::relight(const Job& job, const Shading& shading, const Framebuffer& surfaces,
                          const Framebuffer& target)
{
    target.bindAndClear();
    applyState({});
    m_lighting.bind(m_programs.use("screen.vert", "relight.frag",
                                   surfaceDefines(job.drawList, shading.linear) +
                                       GpuLighting::definesFor(shading, job.stage->scene.term)));
    surfaces.bindLayers();
    glBindVertexArray(m_noVertices.id());
    glDrawArrays(GL_TRIANGLES, 0, 3);

    if (!job.drawList.seeThrough.empty()) {
        const auto [width, height] = std::pair(job.size.width(), job.size.height());
        glBindFramebuffer(GL_READ_FRAMEBUFFER, surfaces.id());
        glBlitFramebuffer(0, 0, width, height, 0, 0, width, height, GL_DEPTH_BUFFER_BIT, GL_NEAREST);
    }
}

void PanePainter::drawForward(const Job& job, const Shading& shading, bool seeThrough)
{
    applyState({.testDepth = true, .cull = shading.cull, .blend = seeThrough});
    const Program& program = m_programs.use("mesh.vert", "forward.frag",
                                            surfaceDefines(job.drawList, shading.linear) +
                                                GpuLighting::definesFor(shading, job.stage->scene.term) +
                                                define("SEE_THROUGH", seeThrough ? 1 : 0));
    m_lighting.bind(program);
    if (seeThrough) {
        drawBatches(job, program, m_mesh->bindSeeThrough(job.drawList, job.transforms), shading.linear);
    } else {
        m_mesh->bindSolid();
        drawBatches(job, program, job.drawList.solid, shading.linear);
    }
}

void PanePainter::drawBatches(const Job& job, const Program& program, const std::vector<Batch>& batches, bool linear)
{
    const glm::dmat3 scaledTurn(job.transforms.meshToView);
    program.set("meshToView", glm::mat4(job.transforms.meshToView));
    program.set("normalToView", glm::mat3(scaledTurn / glm::length(scaledTurn[0])));
    program.set("viewToClip", glm::mat4(job.transforms.viewToClip));
    program.set("farthest", static_cast<float>(job.transforms.farthest));
    const MapSet* bound = nullptr;
    for (const Batch& batch : batches) {
        const MapSet& maps = job.drawList.mapSets[batch.mapSet];
        if (std::exchange(bound, &maps) != &maps) {
            m_textures.bind(maps, job.stage->images, linear, program);
        }
        GpuMesh::draw(batch.indices);
        m_counts.triangles += batch.indices.count / 3;
    }
}

} // namespace burnish
