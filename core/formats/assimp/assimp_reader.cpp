#include "core/formats/assimp/assimp_reader.h"

#include "core/assets/files.h"
#include "core/base/error.h"
#include "core/formats/assimp/assimp_files.h"
#include "core/formats/assimp/assimp_geometry.h"
#include "core/formats/assimp/unread_formats.h"

#include <assimp/Importer.hpp>
#include <assimp/commonMetaData.h>
#include <assimp/config.h>
#include <assimp/postprocess.h>
#include <assimp/scene.h>
#include <glm/gtc/type_ptr.hpp>

namespace burnish {
namespace {

SourceFormat sourceFormatOf(const aiScene& scene)
{
    static const std::vector<std::pair<QByteArray, SourceFormat>> names{
        {"FBX", SourceFormat::Fbx},       {"Collada", SourceFormat::Collada},   {"3DS Importer", SourceFormat::ThreeDs},
        {"XFile", SourceFormat::DirectX}, {"Extensible 3D", SourceFormat::X3d}, {"(STL)", SourceFormat::Bare},
        {"(PLY)", SourceFormat::Bare},    {"OFF Importer", SourceFormat::Bare}};
    aiString format;
    if (scene.mMetaData != nullptr && scene.mMetaData->Get(AI_METADATA_SOURCE_FORMAT, format)) {
        for (const auto& [name, kind] : names) {
            if (QByteArray(format.C_Str()).contains(name)) {
                return kind;
            }
        }
    }
    return SourceFormat::Other;
}

/// Assimp turns COLLADA and 3DS upright itself, and passes on what an FBX file declares.
Axis upAxisOf(const aiScene& scene)
{
    std::int32_t axis = 1;
    std::int32_t sign = 1;
    if (scene.mMetaData != nullptr) {
        scene.mMetaData->Get("UpAxis", axis);
        scene.mMetaData->Get("UpAxisSign", sign);
    }
    return axis >= 0 && axis <= 2 ? static_cast<Axis>(2 * axis + (sign < 0 ? 1 : 0)) : Axis::PlusY;
}

/// An FBX file states its unit in centimetres. For most other formats that state an up axis or a unit, Assimp turns and
/// scales the root node instead.
SourceCoordinates sourceCoordinatesOf(const aiScene& scene, const SourceFacts& facts)
{
    const SourceFormat format = facts.format;
    SourceCoordinates source{.metresPerUnit = facts.metresPerUnit};
    if (format == SourceFormat::Fbx) {
        float centimetres = 1;
        double precise = 1;
        const bool isDouble = scene.mMetaData->Get("UnitScaleFactor", precise);
        scene.mMetaData->Get("UnitScaleFactor", centimetres);
        const double metres = (isDouble ? precise : widen(centimetres)) / 100;
        source.metresPerUnit = std::isnormal(metres) && metres > 0 ? metres : 1;
    } else if (scene.mRootNode != nullptr) {
        const glm::dmat3 root(glm::transpose(glm::make_mat4(scene.mRootNode->mTransformation[0])));
        const double scale = glm::length(root[0]);
        for (const Axis up : {Axis::PlusX, Axis::PlusY, Axis::PlusZ}) {
            const glm::dmat3 gap = root / scale - glm::dmat3(modelToWorld({.fit = false, .up = up}, {}));
            if (glm::length(gap[0]) + glm::length(gap[1]) + glm::length(gap[2]) < 1e-5) {
                source.turnedUp = up;
                source.appliedScale = format == SourceFormat::Collada ? scale : 1;
            }
        }
    }
    return source;
}

[[noreturn]] void refuse(const QString& path, const Assimp::Importer& importer)
{
    constexpr qsizetype longestCause = 300;
    QString cause = decodeText(importer.GetErrorString()).simplified().left(longestCause);
    if (cause.contains("bad_alloc") || cause.contains("bad_array_new_length")) {
        throw std::bad_alloc();
    }
    if (cause.startsWith("No suitable reader")) {
        throw Error(path,
                    importer.IsExtensionSupported(extensionOf(path).toStdString())
                        ? tr("The file does not hold what its extension says. The file may be damaged or cut short.")
                        : tr("This is not a model in any format that Burnish reads."));
    }
    while (cause.endsWith('.')) {
        cause.chop(1);
    }
    throw Error(path, tr("The file is damaged, cut short, or of a kind that cannot be read: %1.").arg(cause));
}

Imported importWithAssimp(const QString& path, const Progress& progress)
{
    Imported imported(path);
    imported.importer = Importer::Assimp;
    SourceFacts facts = surveyFile(path, progress);
    for (ReportLine& line : facts.report) {
        line.place.file = path;
        imported.report.push_back(line);
    }
    progress.advance(0.05);

    Assimp::Importer importer;
    AssimpFiles* files =
        std::make_unique<AssimpFiles>(path, std::exchange(facts.repairedContent, {}), progress).release();
    importer.SetIOHandler(files);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_NO_SKELETON_MESHES, true);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_FBX_READ_ANIMATIONS, false);
    importer.SetPropertyBool(AI_CONFIG_IMPORT_COLLADA_USE_COLLADA_NAMES, true);
    const aiScene* scene = importer.ReadFile(absolutePath(path).toStdString(), aiProcess_GenUVCoords);
    if (scene == nullptr) {
        refuse(path, importer);
    }
    files->releaseContent();
    progress.advance(0.6);

    imported.dependencies << files->paths();
    facts.format = sourceFormatOf(*scene);
    if (facts.format == SourceFormat::Fbx) {
        // An FBX root has no transform. Newer versions of Assimp put the file's axes and unit there, which Burnish
        // applies itself.
        scene->mRootNode->mTransformation = aiMatrix4x4();
    }
    imported.up = upAxisOf(*scene);
    if (imported.up != Axis::PlusY) {
        imported.note(ReportLine::Loaded, {}, tr("The file says that its up axis is not +Y."));
    }
    AssimpMaterials materials(*scene, facts, imported);
    PlacedMeshes geometry = readGeometry(*scene, facts, materials, imported);
    materials.addUnused();
    imported.model.source = sourceCoordinatesOf(*scene, facts);
    reportUnusedObjects({std::size_t{scene->mNumAnimations} + scene->mNumCameras + scene->mNumLights}, imported);
    importer.FreeScene();
    MeshBuilder builder(imported);
    builder.addInstances(std::exchange(geometry, {}).instances, progress);
    builder.finish(progress);
    return imported;
}

} // namespace

Imported readWithAssimp(const QString& path, const Progress& progress)
try {
    return importWithAssimp(path, progress);
} catch (const PastLimit&) {
    throw;
} catch (const Error&) {
    if (const QString format = unreadFormatOf(path); !format.isEmpty()) {
        throw Error(path,
                    tr("The file is in the format %1, which Burnish does not read. Export it as glTF, OBJ or COLLADA.")
                        .arg(format));
    }
    throw;
}

} // namespace burnish
