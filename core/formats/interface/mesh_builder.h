#pragma once

#include "core/base/progress.h"
#include "core/formats/interface/imported.h"
#include "core/formats/interface/source_mesh.h"

#include <span>

namespace burnish {

// What the readers of scenes report in the same words.
void reportSurplusSets(const Tally& meshes, Imported& imported);
void reportUnposedMeshes(const Tally& meshes, Imported& imported);
void reportUnmorphedMeshes(const Tally& meshes, Imported& imported);
void reportUnusedObjects(const Tally& objects, Imported& imported);

/// Makes a model's one mesh of what a file holds. It fills polygons, and leaves out and reports what cannot be drawn.
class MeshBuilder {
public:
    static constexpr std::uint32_t absentVertex = std::numeric_limits<std::uint32_t>::max();

    explicit MeshBuilder(Imported& imported) : m_imported(imported), m_mesh(imported.model.mesh) {}

    /// For a reader that has put the vertices into the mesh itself.
    void addFace(std::span<const std::uint32_t> corners, std::span<const std::uint32_t> holeStarts = {});

    /// If all vertices are usable, a reader that has put them into the mesh may put its triangles there too.
    bool areAllVerticesUsable() { return areUsable({}) && !m_hasUnusableVertex; }

    /// For a file whose meshes are placed by nodes. It must be given all of them at once.
    void addInstances(std::span<const MeshInstance> instances, const Progress& progress);

    /// Finishes the model's mesh. Vertices without a material get the default one.
    void finish(const Progress& progress);

private:
    void addInstance(const MeshInstance& instance);
    void addVertices(const MeshInstance& instance);
    bool areUsable(std::span<const std::uint32_t> corners);

    Imported& m_imported;
    Mesh& m_mesh;
    bool m_isMirrored = false;
    std::size_t m_checkedVertices = 0;
    bool m_hasUnusableVertex = false;
    std::vector<glm::vec3> m_outline;
    std::vector<std::uint32_t> m_split;
    Tally m_pointsAndLines;
    Tally m_lostFaces;
    Tally m_tangled;
};

} // namespace burnish
