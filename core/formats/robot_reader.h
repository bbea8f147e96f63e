#pragma once

#include "core/formats/interface/imported.h"

namespace burnish {

/// Reads a URDF or an MJCF with its meshes as one model, in which each visual is a part.
std::optional<Imported> readRobot(const QString& path, const Progress& progress);

/// Reads one of a robot's meshes as if it were opened by itself. Throws an Error.
LoadedModel loadMeshOfRobot(const QString& path, const Progress& progress);

/// The file and the name by which a mesh's material is known from any model that has it.
std::pair<QString, QByteArray> definitionOf(const MaterialOrigin& origin, const QString& model);

/// What a robot puts in the place of `embeddedPrefix` for the images of that mesh.
QString embeddedPrefixOfMesh(const QString& mesh);

} // namespace burnish
