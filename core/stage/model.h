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
    QString shape;                            ///< "builtin:NAME" where the mesh is a generated one.
    double coarseness = 1;                    ///< With which it was generated.
};

/// Throws an Error if there is no such "builtin:NAME".
Model shapeModel(const QString& builtinName, double coarseness = 1);

} // namespace burnish
