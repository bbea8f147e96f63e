#pragma once

#include "core/mesh/mesh.h"

#include <glm/geometric.hpp>

#include <cmath>
#include <span>

namespace burnish {

/// `normal` at unit length, or zero if it has no direction or is not finite.
inline glm::vec3 usableNormal(const glm::dvec3& normal)
{
    const double length = glm::length(normal);
    return length > 0 && std::isfinite(length) ? glm::vec3(normal / length) : glm::vec3(0);
}

/// Turns each triangle whose front faces away from its vertices' normals. Returns how many there were.
/// It spares the materials that are marked in `isSingleSided`, since their winding decides what shows.
std::size_t matchWindingToNormals(Mesh& mesh, const std::vector<bool>& isSingleSided);

/// Works out the normals that are zero, and splits vertices along sharp edges.
/// With `smoothingGroups`, one for each triangle, an edge is smooth inside a group other than 0. Without them, it is
/// smooth where its faces meet at less than a crease angle.
void completeNormals(Mesh& mesh, std::span<const std::uint32_t> smoothingGroups = {});

} // namespace burnish
