#pragma once

#include "core/mesh/mesh.h"

#include <span>

namespace burnish {

/// Converts between a triangle's number in the model's file and its place in the mesh, which is sorted by material.
class FileOrder {
public:
    explicit FileOrder(const Mesh& mesh);

    std::size_t toMesh(std::size_t triangle) const { return triangle + m_shifts.at(triangle); }

    /// The search takes a pass over the file's changes of material.
    std::uint32_t toFile(std::size_t meshTriangle) const;

    /// Where the corners of those triangles are in `Mesh::indices`, in the file's order.
    std::vector<IndexRange> rangesOf(const TriangleSet& triangles) const;

private:
    TriangleMap<std::int64_t> m_shifts; ///< From the file's numbers to the mesh's.
};

/// A copy of `mesh` whose triangles have `materials`. Vertices are split where two materials now meet.
Mesh withMaterials(const Mesh& mesh, const TriangleLabels& materials);

/// One mesh with the triangles and the parts of all `meshes` in turn. Each vertex keeps the number of its material, and
/// parts of one name are numbered.
Mesh joinMeshes(std::span<const Mesh* const> meshes);

} // namespace burnish
