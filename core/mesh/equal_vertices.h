#pragma once

#include "core/mesh/mesh.h"

// meshoptimizer finds the same as these, but waits for memory at every look into its table.
namespace burnish {

/// For each vertex, the first that has the same bytes in every stream.
std::vector<std::uint32_t> firstEqualVertices(const Mesh& mesh);

/// For each position, the first that is equal to it. −0 is equal to 0.
std::vector<std::uint32_t> firstEqualPositions(const std::vector<glm::vec3>& positions);

} // namespace burnish
