#include "core/formats/robot/primitives.h"

#include <glm/glm.hpp>

#include <numbers>

namespace burnish {
namespace {

constexpr int segmentsAround = 48;

/// A point of an outline that is turned about z. Both vectors are a distance from the axis, and a height.
struct OutlinePoint {
    glm::dvec2 position;
    glm::dvec2 normal;
};

void addVertex(Mesh& mesh, const glm::dvec3& position, const glm::dvec3& normal, const glm::dvec2& uv)
{
    mesh.positions.emplace_back(position);
    mesh.normals.emplace_back(normal);
    mesh.uvs.emplace_back(uv);
    mesh.materials.push_back(0);
}

/// The outline runs upward on the outside.
void addTurned(Mesh& mesh, std::span<const OutlinePoint> outline)
{
    const auto first = static_cast<std::uint32_t>(mesh.positions.size());
    constexpr std::uint32_t ring = segmentsAround + 1;
    for (std::uint32_t row = 0; row < outline.size(); ++row) {
        const auto& [position, normal] = outline[row];
        for (std::uint32_t column = 0; column < ring; ++column) {
            const double angle = 2 * std::numbers::pi * (column % segmentsAround) / segmentsAround;
            const glm::dvec2 outward(std::cos(angle), std::sin(angle));
            addVertex(mesh, {outward * position.x, position.y}, {outward * normal.x, normal.y},
                      glm::dvec2(column, row) / glm::dvec2(segmentsAround, outline.size() - 1));
            const std::uint32_t own = first + row * ring + column;
            if (row > 0 && column > 0 && outline[row - 1].position.x != 0) {
                mesh.indices.insert(mesh.indices.end(), {own - ring - 1, own - ring, own});
            }
            if (row > 0 && column > 0 && position.x != 0) {
                mesh.indices.insert(mesh.indices.end(), {own - ring - 1, own, own - 1});
            }
        }
    }
}

void addBox(Mesh& mesh, const glm::dvec3& half)
{
    const glm::dmat3 axes(1);
    for (int face = 0; face < 6; ++face) {
        const double sign = face % 2 == 0 ? 1 : -1;
        const glm::dvec3 normal = sign * axes[face / 2];
        const glm::dvec3 right = sign * axes[(face / 2 + 1) % 3];
        const auto first = static_cast<std::uint32_t>(mesh.positions.size());
        for (const glm::dvec2& uv : {glm::dvec2(0, 0), {1, 0}, {1, 1}, {0, 1}}) {
            addVertex(mesh, half * (normal + (2 * uv.x - 1) * right + (2 * uv.y - 1) * glm::cross(normal, right)),
                      normal, uv);
        }
        mesh.indices.insert(mesh.indices.end(), {first, first + 1, first + 2, first, first + 2, first + 3});
    }
}

/// With a length of 0, it is a sphere.
void addCapsule(Mesh& mesh, double radius, double halfLength)
{
    constexpr int quarter = segmentsAround / 4;
    std::vector<OutlinePoint> outline;
    for (int step = -quarter; step <= quarter; ++step) {
        const double angle = std::numbers::pi / 2 * step / quarter;
        const glm::dvec2 normal(std::abs(step) == quarter ? 0 : std::cos(angle), std::sin(angle));
        if (step <= 0) {
            outline.push_back({radius * normal - glm::dvec2(0, halfLength), normal});
        }
        if (step > 0 || (step == 0 && halfLength > 0)) {
            outline.push_back({radius * normal + glm::dvec2(0, halfLength), normal});
        }
    }
    addTurned(mesh, outline);
}

} // namespace

Mesh meshOfPrimitive(const VisualShape& shape)
{
    const glm::dvec3 size = glm::abs(shape.size);
    Mesh mesh;
    if (shape.kind == VisualShape::Box) {
        addBox(mesh, size);
    } else if (shape.kind == VisualShape::Cylinder) {
        using Outline = std::array<OutlinePoint, 2>;
        addTurned(mesh, Outline{{{{0, -size.z}, {0, -1}}, {{size.x, -size.z}, {0, -1}}}});
        addTurned(mesh, Outline{{{{size.x, -size.z}, {1, 0}}, {{size.x, size.z}, {1, 0}}}});
        addTurned(mesh, Outline{{{{size.x, size.z}, {0, 1}}, {{0, size.z}, {0, 1}}}});
    } else {
        addCapsule(mesh, size.x, shape.kind == VisualShape::Capsule ? size.z : 0);
    }
    if (!mesh.indices.empty()) {
        groupByMaterial(mesh);
    }
    return mesh;
}

} // namespace burnish
