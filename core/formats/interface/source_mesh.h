#pragma once

#include "core/mesh/mesh.h"

#include <glm/mat4x4.hpp>

#include <map>

namespace burnish {

/// A mesh as a file defines it: in its own coordinates, and unchecked. A stream is empty or as long as the positions,
/// and the `materials` must be there. The `indices` are the corners of its faces.
struct SourceMesh : Mesh {
    std::vector<std::uint32_t> faceSizes; ///< Empty where all faces are triangles.

    /// Where the holes of a face start among its corners, by the face's number.
    std::map<std::size_t, std::vector<std::uint32_t>> holeStarts;
};

/// One placement of a mesh. The name is that of its part, which goes on from the last instance unless it starts one.
struct MeshInstance {
    const SourceMesh* mesh = nullptr;
    glm::dmat4 transform{1};
    QString partName;
    bool startsPart = true;
    std::optional<std::uint32_t> primitive; ///< The instance's label in `FileLayout::primitives`.

    /// Takes one of the mesh's positions into the world.
    glm::dvec3 place(const glm::vec3& position) const
    {
        return transform * glm::dvec4(mesh->origin + glm::dvec3(position), 1);
    }
};

/// Linear blend skinning.
class SkinPose {
public:
    explicit SkinPose(std::size_t vertexCount) : m_sums(vertexCount, glm::dmat4(0)) {}

    /// `meshToWorld` is how the joint would place the vertex by itself. A vertex that is not there is ignored.
    void add(std::size_t vertex, double weight, const glm::dmat4& meshToWorld);

    /// Takes `mesh` into world coordinates. A vertex without any weight is placed by `unweighted`.
    void applyTo(SourceMesh& mesh, const glm::dmat4& unweighted) const;

private:
    std::vector<glm::dmat4> m_sums;
};

} // namespace burnish
