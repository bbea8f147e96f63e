#pragma once

#include "core/mesh/mesh.h"
#include "core/scene/scene.h"

#include <QByteArray>
#include <QMap>
#include <QString>
#include <QStringList>

namespace burnish {

/// How a mesh's coordinates relate to those in its file, and to the real world.
struct SourceCoordinates {
    Axis turnedUp = Axis::PlusY; ///< The file's axis that the reader has turned into +Y.
    double appliedScale = 1;     ///< By which the reader has multiplied the file's coordinates.
    double metresPerUnit = 1;    ///< Of the mesh. It is 1 where the file states no unit.
};

/// What a robot's description says of one part. Materials go by their original names.
struct Visual {
    int depth = 0; ///< How many links with visuals lie between it and the root.

    /// For each ColorRule, the materials that show on it. An MJCF has only the first.
    std::array<QStringList, 3> materials;

    QString mesh;                 ///< The file, unless it is a primitive.
    bool showsMeshColors = false; ///< Whether the first of those lists is the mesh's own.

    std::size_t placeInDescription = 0; ///< Among all its visuals, also those that could not be shown.

    const QStringList& materialsUnder(ColorRule rule) const { return materials.at(static_cast<std::size_t>(rule)); }
};

/// The heavy part of a model file. It never changes once read.
struct Model {
    Mesh mesh;
    QMap<QString, QByteArray> embeddedImages; ///< The bytes of image files, by "embedded:NAME".
    QString shape;                            ///< "builtin:NAME" where the mesh is a generated one.
    double coarseness = 1;                    ///< With which it was generated.
    SourceCoordinates source;
    std::vector<Visual> visuals; ///< Of a robot: one for each part, in the order of its tree.

    bool followsColorRules() const
    {
        return !visuals.empty() && !visuals.front().materialsUnder(ColorRule::Gazebo).isEmpty();
    }
};

/// Throws an Error if there is no such "builtin:NAME".
Model shapeModel(const QString& builtinName, double coarseness = 1);

} // namespace burnish
