#pragma once

#include "core/formats/interface/import_listener.h"
#include "core/scene/material.h"

#include <QByteArray>
#include <QHash>

#include <glm/mat4x4.hpp>

#include <map>

namespace burnish {

/// The importers whose results need correcting.
enum class Importer { Other, Fbx, Collada, ThreeDs, DirectX, Bare };

struct MapFacts {
    std::optional<std::array<Wrap, 2>> wraps;
    bool nearest = false;
    std::optional<std::size_t> uvChannel;
};

/// A COLLADA effect's <transparent> and <transparency>.
struct ColladaTransparency {
    bool usesAlpha = true;   ///< Otherwise the luminance.
    bool isInverted = false; ///< Whether 0 is opaque.
    bool isModeGuessed = false;
    double factor = 1;
    double level = 1; ///< The alpha or the luminance of its colour. A texture has its own.
};

/// The weights of red, green and blue in COLLADA's modes RGB_ONE and RGB_ZERO.
inline const Color colladaLuminance(0.212671, 0.715160, 0.072169);

struct MaterialFacts {
    PerSlot<MapFacts> maps;
    std::optional<ColladaTransparency> transparency;
    bool bumpIsNormalMap = false;
};

/// What Assimp misreads or keeps to itself, taken from the file directly.
struct SourceFacts {
    Importer importer = Importer::Other;

    /// What Assimp is to read instead of the file, where it would misread that. It is empty otherwise.
    QByteArray repairedContent;

    /// By name. Namesakes are in the order in which Assimp lists them.
    QHash<QByteArray, std::vector<MaterialFacts>> materials;

    /// The names of an X file's materials that its meshes share, although the repaired content repeats them.
    QByteArrayList sharedMaterials;

    /// An FBX cluster's way from the mesh to the bone, by the names of the mesh's node and the bone's.
    std::map<std::pair<QByteArray, QByteArray>, glm::dmat4> meshToBone;

    /// In the repaired content, each hole of a polygon follows its outline, and starts with its first corner thrice.
    bool marksHoles = false;

    Color sceneAmbient{0};        ///< A 3DS file's, which Assimp adds to each material's.
    bool normalsAreWrong = false; ///< Assimp smooths a 3DS face without a group with all that it touches.
    double metresPerUnit = 1;
    std::size_t removedAnimations = 0;
};

SourceFacts surveyFile(const QString& path, const ImportListener& listener);

// Each takes the content as Assimp would get it, and leaves a damaged file for Assimp to refuse.
void survey3ds(const QByteArray& content, SourceFacts& facts);
void surveyCollada(const QByteArray& content, SourceFacts& facts);
void surveyDirectX(const QByteArray& content, SourceFacts& facts);

/// Throws an Error, with the cause alone, for a version that Assimp does not read.
void surveyFbx(const QByteArray& content, SourceFacts& facts);

} // namespace burnish
