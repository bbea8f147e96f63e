#include "core/render/pane_painter.h"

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
    Job job{stage, shot.tile.size(), shot.jitter != glm::dvec2(0), transformsFor(stage, shot), DrawList(stage)};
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
    const Job job = prepare(stage, shot);
    m_textures.dropUnused(job.drawList);
    dropUnusedSurfaces(job);

    for (std::size_t pane = 0; pane < targets.size(); ++pane) {
        const Shading& shading = stage.scene.panes[pane];
        Framebuffer& target = targets[pane];
        target.ensure({job.size, {GL_RGBA16}, true});
        m_lighting.upload(stage, shading, job.transforms.worldToView);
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
    return {jittered, shading.cull, shading.linear && job.drawList.hasStoredColors()};
}

void PanePainter::dropUnusedSurfaces(const Job& job)
{
    std::erase_if(m_surfaces, [&](const auto& entry) {
        return std::ranges::none_of(job.stage.scene.shownPanes(), [&](const Pane& pane) {
            return surfaceKindFor(job, pane, entry.first.jittered) == entry.first;
        });
    });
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
                                   surfaceDefines(job.drawList, shading.linear) + GpuLighting::definesFor(shading)));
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
    const Program& program =
        m_programs.use("mesh.vert", "forward.frag",
                       surfaceDefines(job.drawList, shading.linear) + GpuLighting::definesFor(shading) +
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
            m_textures.bind(maps, job.stage.images, linear, program);
        }
        GpuMesh::draw(batch.indices);
        m_counts.triangles += batch.indices.count / 3;
    }
}

} // namespace burnish
