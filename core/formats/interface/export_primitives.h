#pragma once

#include "core/mesh/file_order.h"

#include <map>

namespace burnish {

/// A part's triangles of one material, over just the vertices that they use.
struct ExportPrimitive {
    std::vector<std::uint32_t> vertices;
    std::vector<std::uint32_t> indices;
};

class ExportPrimitiveMaker {
public:
    explicit ExportPrimitiveMaker(const Mesh& mesh) : m_mesh(mesh), m_order(mesh), m_places(mesh.positions.size()) {}

    /// By the index of their material range.
    std::map<std::size_t, ExportPrimitive> primitivesOf(const TriangleSet& part);

private:
    std::uint32_t placeIn(ExportPrimitive& primitive, std::uint32_t vertex);

    const Mesh& m_mesh;
    FileOrder m_order;
    std::vector<std::uint32_t> m_places; ///< Of each vertex, in the last primitive that had it.
};

} // namespace burnish
