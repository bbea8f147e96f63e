#pragma once

#include "core/render/draw/gpu_lighting.h"
#include "core/render/draw/gpu_mesh.h"
#include "core/render/draw/map_textures.h"
#include "core/render/draw/slicer.h"
#include "core/render/passes/g_buffers.h"
#include "core/render/passes/shadow_maps.h"

namespace burnish {

/// The model or its proxy mesh on the GPU, with the G-buffers that have been filled from it.
struct Geometry {
    GpuMesh mesh;
    GBuffers surfaces;

    explicit Geometry(const std::shared_ptr<const Model>& model) : mesh(model) {}
};

/// A mesh as one pane sees it in one sample.
struct MeshView : GBufferView {
    const Stage* stage = nullptr;
    const Sample* sample = nullptr;
    Geometry* geometry = nullptr;
    GBufferKind kind; ///< The G-buffer that holds this view.

    bool isProxy() const { return !geometry->mesh.holds(*stage->model); }
};

struct RasterState {
    GLenum depthTest = GL_NONE; ///< Depth is written only with GL_LEQUAL and without blending.
    bool cull = false;
    bool blend = false;
};

void applyState(const RasterState& state);

/// The part of a shader variant that the materials' maps decide.
QByteArray surfaceDefines(const DrawList& drawList, bool linear);

/// The triangles of the materials that the stage shows, without their maps.
std::vector<Batch> shownBatches(const MeshView& view);

/// Makes the draw calls of all passes, and keeps the programs, textures and tables that they share.
class MeshDrawer {
public:
    MeshDrawer(bool isTuned, EnvironmentTextures& environment) : m_isTuned(isTuned), m_environment(environment) {}

    /// Whether only the triangles of `mesh` that a TriangleCuller finds are drawn.
    bool culls(const Mesh& mesh) const;

    /// Binds the solid triangles that have to be drawn, and returns their batches. `culler` holds the work so far, and
    /// is made if it is needed.
    std::span<const Batch> bindSolids(const MeshView& view, std::optional<TriangleCuller>& culler) const;

    /// A program that draws the mesh without lighting it.
    const Program& useUnlit(const QByteArray& fragmentFile, const QByteArray& defines = {});

    /// A program that lights `panes`, with their lights and materials bound.
    const Program& useLit(const QByteArray& vertexFile, const QByteArray& fragmentFile, const QByteArray& defines,
                          const MeshView& view, const LightingTables& tables, std::span<const Pane> panes);

    /// Draws from the bound indices. It skips the first `indicesDrawn`, and keeps that count up to date, so that a
    /// drawing which is broken off can go on.
    void draw(const MeshView& view, const Program& program, std::span<const Batch> batches, bool linear,
              std::size_t& indicesDrawn);
    void draw(const MeshView& view, const Program& program, std::span<const Batch> batches, bool linear);

    ShadowMaps& shadows() { return m_shadows; }

    void keepOnlyTextures(const std::set<qint64>& imageKeys) { m_textures.keepOnly(imageKeys); }
    std::size_t trianglesDrawn() const { return m_trianglesDrawn; }

private:
    bool m_isTuned;
    EnvironmentTextures& m_environment;
    ShadowMaps m_shadows;
    ProgramCache m_programs;
    MapTextures m_textures;
    GpuLighting m_lighting;
    Slicer m_slicer;
    std::size_t m_trianglesDrawn = 0;
};

} // namespace burnish
