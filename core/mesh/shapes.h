#pragma once

#include "core/mesh/mesh.h"

#include <QString>

#include <span>

namespace burnish {

/// A generated model with UVs.
struct Shape {
    QString name;  ///< What follows "builtin:".
    QString label; ///< Empty for one that only the examples use.
    void (*addSurfaces)(Mesh&, int stepsAround);

    /// `coarseness` is 1 or more, and divides the number of segments.
    Mesh build(double coarseness = 1) const;
};

std::span<const Shape> shapes();

} // namespace burnish
