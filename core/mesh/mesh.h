#pragma once

#include "core/base/bounds.h"
#include "core/mesh/triangle_map.h"

#include <QStringList>

#include <glm/vec2.hpp>
#include <glm/vec4.hpp>

#include <cstdint>
#include <vector>

namespace burnish {

struct IndexRange {
    std::size_t first = 0;
    std::size_t count = 0;

    bool operator==(const IndexRange&) const = default;
};

/// The name of the part for faces that are in no group or named node.
inline constexpr QLatin1StringView defaultPartName("default");

/// How a model's file arranges its triangles. Here, and wherever triangles are selected or assigned to, they are
/// numbered in the file's order, which no assignment changes. FileOrder finds them in the mesh.
struct FileLayout {
    QStringList partNames; ///< Of its groups or nodes, in the order of their first faces. No two are alike.
    TriangleLabels parts;
    TriangleLabels materials;

    /// Whether a triangle is of the same polygon as the one before it. It ends with the last for which that holds.
    std::vector<bool> continuesPolygon;
    /// In COLLADA and glTF, the primitive of each triangle, which is the least that the file can give a material.
    TriangleLabels primitives;
    std::vector<std::size_t> skippedFaces; ///< The faces of an OBJ that gave no triangle, counted from 0 and in order.

    /// Notes that the triangles of `run` are one polygon. It must come after all that have been noted.
    void addPolygon(TriangleRun run);
    bool isContinuation(std::size_t triangle) const
    {
        return triangle < continuesPolygon.size() && continuesPolygon[triangle];
    }
};

/// Indexed triangles, anticlockwise from the front. An optional stream is empty or has a value for every vertex.
struct Mesh {
    std::vector<glm::vec3> positions; ///< Relative to `origin`.
    std::vector<glm::vec3> normals;
    std::vector<std::uint32_t> materials;         ///< Triangles of different materials share no vertex.
    std::vector<glm::vec2> uvs;                   ///< Optional. v = 0 is an image's bottom row.
    std::array<std::vector<glm::vec4>, 2> colors; ///< Optional. Alpha is 1 where a vertex has the colour, else 0.
    std::vector<glm::vec2> secondUvs;             ///< Optional. A vertex with one set has that here too.
    std::vector<float> alphas;                    ///< Optional.
    std::vector<glm::vec4> tangents; ///< Optional. The file's own, as in `computeTangents`, and zero where it has none.
    std::vector<std::uint32_t> indices;
    std::vector<IndexRange> materialRanges; ///< The indices of each material.
    glm::dvec3 origin{0};                   ///< Takes the large part of far-off coordinates, which floats would round.
    Bounds bounds;                          ///< In the model's own coordinates.
    FileLayout layout;                      ///< A proxy mesh has none.

    std::size_t triangleCount() const { return indices.size() / 3; }
    const glm::vec3& cornerPosition(std::size_t corner) const { return positions[indices[corner]]; }
    std::uint32_t materialOfTriangle(std::size_t triangle) const { return materials[indices[3 * triangle]]; }

    /// Of unit length, or zero for a triangle without area.
    glm::vec3 faceNormal(std::size_t triangle) const;
};

/// Calls `visit` with each per-vertex stream of `mesh`, also the empty ones.
template <class AnyMesh, class Visit>
void forEachStream(AnyMesh& mesh, Visit visit)
{
    visit(mesh.positions);
    visit(mesh.normals);
    visit(mesh.materials);
    visit(mesh.uvs);
    visit(mesh.colors[0]);
    visit(mesh.colors[1]);
    visit(mesh.secondUvs);
    visit(mesh.alphas);
    visit(mesh.tangents);
}

/// Returns the index of the copy.
std::uint32_t appendCopyOfVertex(Mesh& mesh, std::uint32_t vertex);

void dropUnusedVertices(Mesh& mesh);

/// Merges vertices that are equal in every stream, and drops those that no triangle uses.
void weldVertices(Mesh& mesh);

/// Sorts the triangles, which must be in the file's order, by material. It sets `materialRanges` and `bounds`, and
/// completes `layout`. The mesh must have a triangle.
void groupByMaterial(Mesh& mesh);

} // namespace burnish
