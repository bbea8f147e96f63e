#pragma once

#include "core/formats/robot/description.h"
#include "core/mesh/mesh.h"

namespace burnish {

/// The mesh of a shape that is no file, with normals and UVs, about the origin and along z.
Mesh meshOfPrimitive(const VisualShape& shape);

} // namespace burnish
