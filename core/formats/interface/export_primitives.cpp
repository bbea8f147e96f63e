#include "core/formats/interface/export_primitives.h"

#include <span>

namespace burnish {

std::map<std::size_t, ExportPrimitive> ExportPrimitiveMaker::primitivesOf(const TriangleSet& part)
{
    std::map<std::size_t, ExportPrimitive> primitives;
    for (const IndexRange range : m_order.rangesOf(part)) {
        for (std::size_t first = range.first; first < range.first + range.count; first += 3) {
            ExportPrimitive& primitive = primitives[m_mesh.materialOfTriangle(first / 3)];
            for (const std::uint32_t vertex : std::span(m_mesh.indices).subspan(first, 3)) {
                primitive.indices.push_back(placeIn(primitive, vertex));
            }
        }
    }
    return primitives;
}

std::uint32_t ExportPrimitiveMaker::placeIn(ExportPrimitive& primitive, std::uint32_t vertex)
{
    std::uint32_t& place = m_places[vertex];
    if (place >= primitive.vertices.size() || primitive.vertices[place] != vertex) {
        place = static_cast<std::uint32_t>(primitive.vertices.size());
        primitive.vertices.push_back(vertex);
    }
    return place;
}

} // namespace burnish
