#pragma once

#include "core/mesh/mesh.h"

namespace burnish {

/// For each vertex, the direction of +u in xyz, and in w the sign that turns normal × tangent toward +v.
/// It is zero without UVs, and where mirrored UVs meet, so that each side takes its direction from its other corners.
std::vector<glm::vec4> computeTangents(const Mesh& mesh);

} // namespace burnish
