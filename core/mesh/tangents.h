#pragma once

#include "core/mesh/mesh.h"

namespace burnish {

/// For each vertex, the direction of +u in xyz, and in w the sign that turns normal × tangent toward +v.
/// It is zero without UVs, and where mirrored UVs meet, so that each side takes its direction from its other corners.
/// A vertex for which the model's file gives a tangent keeps that, since its normal map was baked for it.
std::vector<glm::vec4> computeTangents(const Mesh& mesh);

glm::vec4 transformedTangent(const glm::vec4& tangent, const glm::dmat3& transform);

} // namespace burnish
