#pragma once

#include "core/mesh/mesh.h"

namespace burnish {

/// A coarse likeness of `mesh` with about `triangles` at most, and with its materials, origin and bounds.
/// Seams between materials, UV charts and hard edges stay seams, and do not crack open.
/// It gets up to `mostTriangles` where fewer would lose whole parts, as of a model with thousands of them.
Mesh proxyMeshFor(const Mesh& mesh, std::size_t triangles, std::size_t mostTriangles = 0);

} // namespace burnish
