#pragma once

#include "core/mesh/mesh.h"
#include "core/scene/scene.h"

#include <QByteArray>
#include <QMap>
#include <QString>

namespace burnish {

/// How a mesh's coordinates relate to those in its file, and to the real world.
struct SourceCoordinates {
    Axis turnedUp = Axis::PlusY; ///< The file's axis that the reader has turned into +Y.
    double appliedScale = 1;     ///< By which the reader has multiplied the file's coordinates.
    double metresPerUnit = 1;    ///< Of the mesh. It is 1 where the file states no unit.
};

/// The heavy part of a model file. It never changes once read.
struct Model {
    Mesh mesh;
    QMap<QString, QByteArray> embeddedImages; ///< The bytes of image files, by "embedded:NAME".
    QString shape;                            ///< "builtin:NAME" where the mesh is a generated one.
    double coarseness = 1;                    ///< With which it was generated.
    SourceCoordinates source;
};

/// Throws an Error if there is no such "builtin:NAME".
Model shapeModel(const QString& builtinName, double coarseness = 1);

} // namespace burnish
