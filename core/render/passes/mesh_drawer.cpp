#include "core/render/passes/mesh_drawer.h"

#include "core/render/software/rough_blocks.h"
#include "core/render/software/tuning.h"

namespace burnish {

void applyState(const RasterState& state)
{
    setEnabled(GL_DEPTH_TEST, state.depthTest != GL_NONE);
    setEnabled(GL_CULL_FACE, state.cull);
    setEnabled(GL_BLEND, state.blend);
    glDepthFunc(state.depthTest != GL_NONE ? state.depthTest : GL_ALWAYS);
    glDepthMask(state.depthTest == GL_LEQUAL && !state.blend ? GL_TRUE : GL_FALSE);
    glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
}

QByteArray surfaceDefines(const DrawList& drawList, bool linear)
{
    return define("MAPS", drawList.usedSlots) + define("VERTEX_COLORS", drawList.usesVertexColors ? 1 : 0) +
           define("ROTATED_MAPS", drawList.usesRotatedMaps ? 1 : 0) +
           define("SECOND_UVS", drawList.usesSecondUvs ? 1 : 0) +
           define("ALPHA_RULES", drawList.usesAlphaRules ? 1 : 0) + define("LINEAR", linear ? 1 : 0);
}

std::vector<Batch> shownBatches(const MeshView& view)
{
    const Mesh& mesh = view.geometry->mesh.model().mesh;
    std::vector<Batch> batches;
    for (std::size_t range = 0; range < mesh.materialRanges.size(); ++range) {
        if (view.stage->shows(range)) {
            appendBatch(batches, {mesh.materialRanges[range]});
        }
    }
    return batches;
}

bool MeshDrawer::culls(const Mesh& mesh) const
{
    return m_isTuned && mesh.triangleCount() > TriangleCuller::fewestTriangles;
}

std::span<const Batch> MeshDrawer::bindSolids(const MeshView& view, std::optional<TriangleCuller>& culler) const
{
    GpuMesh& mesh = view.geometry->mesh;
    const std::vector<Batch>& all = view.drawList->solid;
    if (!culls(mesh.model().mesh) || all.empty()) {
        mesh.bindSolid();
        return all;
    }
    if (!culler) {
        const std::shared_ptr<const RoughBlocks>& rough = view.sample->roughBlocks;
        GLint subpixelBits = 0;
        glGetIntegerv(GL_SUBPIXEL_BITS, &subpixelBits);
        culler.emplace(
            mesh.model().mesh, rough ? batchesWithin(all, rough->ranges()) : all,
            TriangleCuller::Target{view.size, view.transforms, subpixelBits, view.drawList->mayHaveHoles, rough});
    }
    const CulledTriangles& culled = culler->run(view.sample->progress);
    mesh.bindSome(culled.indices);
    return culled.batches;
}

const Program& MeshDrawer::useUnlit(const QByteArray& fragmentFile, const QByteArray& defines)
{
    return m_programs.use("mesh.vert", fragmentFile, defines);
}

const Program& MeshDrawer::useLit(const QByteArray& vertexFile, const QByteArray& fragmentFile,
                                  const QByteArray& defines, const MeshView& view, const LightingTables& tables,
                                  std::span<const Pane> panes)
{
    const bool hasShadows = view.stage->showsShadowsIn(panes.front());
    const QByteArray variant =
        defines + surfaceDefines(*view.drawList, panes.front().linear) + tables.defines(panes, view.stage->scene.term) +
        define("SHADOWS", hasShadows ? 1 : 0) +
        (m_isTuned ? unrolledLights(tables.lights, hasShadows ? m_shadows.kinds() : std::vector<ShadowView::Kind>())
                   : QByteArray());
    const Program& program = m_programs.use(vertexFile, fragmentFile, variant, tables.shader.unit);
    m_lighting.bind(tables, program);
    if (tables.environment) {
        m_environment.bind(*tables.environment, program);
    }
    if (hasShadows) {
        m_shadows.bind(view);
    }
    return program;
}

void MeshDrawer::draw(const MeshView& view, const Program& program, std::span<const Batch> batches, bool linear)
{
    std::size_t indicesDrawn = 0;
    draw(view, program, batches, linear, indicesDrawn);
}

void MeshDrawer::draw(const MeshView& view, const Program& program, std::span<const Batch> batches, bool linear,
                      std::size_t& indicesDrawn)
{
    const Transforms& transforms = view.transforms;
    const DrawList& drawList = *view.drawList;
    if (drawList.usedSlots != 0) {
        view.geometry->mesh.requireUvs();
    }
    if (drawList.uses(MapSlot::Normal) || drawList.uses(MapSlot::Bump)) {
        view.geometry->mesh.requireTangents();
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
                m_textures.bind(maps, view.stage->images, linear, program);
            }
            const std::size_t left = batchEnd - indicesDrawn;
            const std::size_t drawn =
                m_slicer.drawSome({batch.indices.first + batch.indices.count - left, left}, view.sample->progress);
            indicesDrawn += drawn;
            m_trianglesDrawn += drawn / 3;
        }
    }
}

} // namespace burnish
