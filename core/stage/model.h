#pragma once

#include "core/mesh/mesh.h"

#include <QByteArray>
#include <QMap>
#include <QString>

namespace burnish {

/// The heavy part of a model file. It never changes once read.
struct Model {
    Mesh mesh;
    QMap<QString, QByteArray> embeddedImages; ///< The bytes of image files, by "embedded:NAME".
};

} // namespace burnish
