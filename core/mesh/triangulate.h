#pragma once

#include <glm/vec3.hpp>

#include <cstdint>
#include <span>
#include <vector>

namespace burnish {

/// Appends the corners of the triangles that fill `polygon`, as positions in it and in its own winding.
/// A convex polygon gives a fan from its first corner. Returns false for one that is too tangled to fill exactly.
bool triangulate(std::span<const glm::vec3> polygon, std::vector<std::uint32_t>& corners);

/// The same for a polygon whose outline is followed by those of its holes, which start at `holeStarts`.
/// Each has at least three corners, and may run either way.
bool triangulateWithHoles(std::span<const glm::vec3> polygon, std::span<const std::uint32_t> holeStarts,
                          std::vector<std::uint32_t>& corners);

} // namespace burnish
