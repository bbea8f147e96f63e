#pragma once

#include "core/mesh/mesh.h"

#include <glm/mat4x4.hpp>

#include <span>

namespace burnish {

/// Whether each triangle has faces that coincide with it and face the other way, as on a two-sided pane of glass.
std::vector<bool> findBackedTriangles(const Mesh& mesh);

/// The triangles in `ranges`, the one with the farthest centre first. A backed triangle that is seen from behind is
/// left out, since the front face shows in its place.
std::vector<std::uint32_t> backToFront(const Mesh& mesh, std::span<const IndexRange> ranges,
                                       const std::vector<bool>& backed, const glm::dmat4& meshToView, bool perspective);

} // namespace burnish
