#pragma once

#include "core/mesh/mesh.h"
#include "core/scene/material.h"

#include <QByteArray>
#include <QMap>

namespace burnish {

/// What a model file holds. It never changes once read.
struct Model {
    Mesh mesh;
    std::vector<Material> materials; ///< With distinct names. One for each part, unless the mesh is a stand-in shape.
    QMap<QString, QByteArray> embeddedImages; ///< The bytes of image files, by "embedded:NAME".
};

} // namespace burnish
