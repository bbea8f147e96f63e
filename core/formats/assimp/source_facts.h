#pragma once

#include "core/scene/material.h"

#include <QByteArray>
#include <QHash>

namespace burnish {

/// The importers whose results need correcting.
enum class Importer { Other, Fbx, Collada, ThreeDs, Ply, Gltf, Bare };

/// A material as Burnish noted it in the extras of a GLB.
struct ExactMaterial {
    Material material;
    std::array<unsigned, 2> colorSets{0, 1}; ///< Those of the file that hold the first and the second vertex colour.
};

/// What Assimp misreads or keeps to itself, taken from the file directly.
struct SourceFacts {
    Importer importer = Importer::Other;
    Color sceneAmbient{0};            ///< A 3DS file's, which Assimp adds to each material's.
    bool normalsAreWrong = false;     ///< Assimp smooths a 3DS face without a group with all that it touches.
    std::vector<glm::vec2> cornerUvs; ///< A PLY file's UVs by face corner, which keep their seams.
    std::vector<double> opacities;    ///< Of a PLY file's materials; empty if it has none.
    double metresPerUnit = 1;
    QHash<QString, Color> reflectances; ///< Of the glTF materials that state their own for a non-metal, by name.
    QHash<QString, ExactMaterial> exactMaterials; ///< By name.
    QHash<QString, QByteArray> exactImages;       ///< Theirs, by "embedded:NAME".
};

/// Refuses a file that is shorter than its header says, before Assimp believes that header.
SourceFacts surveyFile(const QString& path);

} // namespace burnish
