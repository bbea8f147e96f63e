#pragma once

#include "core/mesh/mesh.h"

#include <QString>

#include <span>

namespace burnish {

/// A generated model with UVs and one material.
struct Shape {
    QString name; ///< What follows "builtin:".
    QString label;
    void (*addSurfaces)(Mesh&, int stepsAround);

    /// `coarseness` is 1 or more, and divides the number of segments.
    Mesh build(double coarseness = 1) const;
};

std::span<const Shape> shapes();

} // namespace burnish
