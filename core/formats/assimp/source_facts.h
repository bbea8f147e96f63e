#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"
#include "core/scene/material.h"

#include <QByteArrayList>
#include <QHash>

#include <glm/mat4x4.hpp>

#include <map>

namespace burnish {

/// The formats for which Assimp's results need correcting.
enum class SourceFormat { Other, Fbx, Collada, ThreeDs, DirectX, X3d, Bare };

/// Along u and along v, for the maps of a material whose file says.
using MapWraps = PerSlot<std::optional<std::array<Wrap, 2>>>;

/// What Assimp misreads or keeps to itself, taken from the file directly.
struct SourceFacts {
    SourceFormat format = SourceFormat::Other;

    /// What Assimp is to read instead of the file, where it would misread that. It is empty otherwise.
    QByteArray repairedContent;

    /// By the material's name. Namesakes are in the order in which Assimp lists them.
    QHash<QByteArray, std::vector<MapWraps>> wraps;

    /// The names of an X file's materials that its meshes share, although the repaired content repeats them.
    QByteArrayList sharedMaterials;

    /// An FBX cluster's way from the mesh to the bone, by the names of the mesh's node and the bone's.
    std::map<std::pair<QByteArray, QByteArray>, glm::dmat4> meshToBone;

    Color sceneAmbient{0};        ///< A 3DS file's, which Assimp adds to each material's.
    bool normalsAreWrong = false; ///< Assimp smooths a 3DS face without a group with all that it touches.
    double metresPerUnit = 1;
    Report report; ///< What the repaired content leaves out or mends. The lines name no file yet.
};

SourceFacts surveyFile(const QString& path, const Progress& progress);

// Each takes the content as Assimp would get it, and leaves a damaged file for Assimp to refuse.
void survey3ds(const QByteArray& content, SourceFacts& facts);
void surveyDirectX(const QByteArray& content, SourceFacts& facts);
void surveyX3d(const QByteArray& content, SourceFacts& facts);

/// Throws an Error, with the cause alone, for a version that Assimp does not read.
void surveyFbx(const QByteArray& content, SourceFacts& facts);

} // namespace burnish
