#pragma once

#include "core/mesh/mesh.h"

#include <QString>

#include <span>

namespace burnish {

/// A generated model with UVs and one material.
struct Shape {
    QString name; ///< What follows "builtin:".
    QString label;
    void (*addSurfaces)(Mesh&);

    Mesh build() const;
};

std::span<const Shape> shapes();

} // namespace burnish
