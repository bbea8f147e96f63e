#include "tests/fuzz/targets/targets.h"

#include "core/assets/dds_image.h"
#include "core/assets/text_codec.h"
#include "core/base/error.h"
#include "core/formats/3mf/3mf_reader.h"
#include "core/formats/assimp/fbx_tree.h"
#include "core/formats/assimp/source_facts.h"
#include "core/formats/collada/collada_reader.h"
#include "core/formats/gltf/gltf_reader.h"
#include "core/formats/mtl/mtl_rewriter.h"
#include "core/formats/native/preset_file.h"
#include "core/formats/native/scene_file.h"
#include "core/formats/obj/obj_reader.h"
#include "core/formats/scans/scan_readers.h"
#include "tests/fuzz/targets/robot_targets.h"
#include "tests/fuzz/targets/writer_targets.h"

#include <QBuffer>
#include <QTemporaryDir>
#include <QtEndian>

namespace burnish::test {
namespace {

Imported objInBlocksOf(const QByteArray& content, qint64 blockBytes)
{
    QBuffer buffer;
    buffer.setData(content);
    buffer.open(QIODevice::ReadOnly);
    const Progress progress;
    Imported imported = readObj(buffer, pathInEmptyFolder("model.obj"), progress, blockBytes);
    imported.finishMesh(progress);
    return imported;
}

/// The mesh is whole and finite, and does not depend on where the blocks are cut.
bool fuzzObj(const QByteArray& content)
try {
    const Imported whole = objInBlocksOf(content, BlockReader::usualBlockBytes);
    const Mesh& mesh = whole.model.mesh;
    const Mesh pieced = objInBlocksOf(content, 16 + content.size() / 5).model.mesh;
    return isWhole(mesh) && std::ranges::all_of(whole.materialValues(), isLegalMaterial) &&
           pieced.indices == mesh.indices && pieced.positions == mesh.positions &&
           pieced.layout.parts == mesh.layout.parts && mesh.layout.parts.size() == mesh.triangleCount();
} catch (const Error&) {
    return true;
}

/// Every byte is kept, and every value is legal.
bool fuzzMtl(const QByteArray& content)
try {
    const MtlLibrary library = MtlLibrary::parse(content, pathInEmptyFolder("library.mtl"));
    MtlReading reading(library.path, {library});
    std::vector<MaterialOrigin> origins;
    for (const MtlCatalog::Definition& definition : reading.catalog().definitions()) {
        origins.push_back({library.path, definition.block->name});
    }
    MtlRewriter rewriter(library.path, {library}, origins, {});
    std::vector<Material> materials = rewriter.read(std::vector<Material>(origins.size()));
    const bool readsLegally = std::ranges::all_of(materials, isLegalMaterial);

    rewriter.rewrite(materials);
    const bool staysUnedited = library.codec.wideEncoding || rewriter.libraries().front().text == library.text;
    for (Material& material : materials) {
        material = {.diffuse = Color(0), .specularIntensity = 2, .opacity = 0.5, .maps = material.maps};
        std::swap(material.maps[MapSlot::Bump], material.maps[MapSlot::Diffuse]);
        material.maps[MapSlot::Specular].scale.x = 3;
    }
    rewriter.rewrite(materials);
    // Broken UTF-16 has no exact counterpart in UTF-8.
    return (library.codec.wideEncoding || library.codec.fileOf(library.text) == content) && readsLegally &&
           staysUnedited;
} catch (const Error&) {
    return true;
}

/// A scene that was read is the same once it has been written and read again, and a preset's values are legal.
bool fuzzJson(const QByteArray& content)
{
    const QString path = pathInEmptyFolder("file.json");
    Report report;
    QByteArray written;
    try {
        if (content.contains("burnish-material")) {
            return isLegalMaterial(parsePreset(content, path, report));
        }
        written = formatScene(parseScene(content, path, report), path);
    } catch (const Error&) {
        return true;
    }
    const SceneFile again = parseScene(written, path, report);
    return again.scene.lights == parseScene(content, path, report).scene.lights && isLegal(again.scene) &&
           isLegal(again.scene.camera);
}

/// The mesh is whole and finite, and the materials are legal.
template <class Read>
bool readsSoundly(Read read)
try {
    const std::optional<Imported> imported = read();
    return !imported ||
           (isWhole(imported->model.mesh) && std::ranges::all_of(imported->materialValues(), isLegalMaterial) &&
            imported->model.mesh.materialRanges.size() <= imported->materials.size());
} catch (const Error&) {
    return true;
}

template <ScanReader Reader>
bool fuzzScan(const QByteArray& content)
{
    QBuffer buffer;
    buffer.setData(content);
    buffer.open(QIODevice::ReadOnly);
    const Progress progress;
    return readsSoundly([&] { return readScan(Reader, buffer, pathInEmptyFolder("scan"), progress); });
}

/// The count of facets is made to fit the length, since hardly any input would otherwise be taken for an STL.
bool fuzzStl(const QByteArray& content)
{
    const auto facets = static_cast<quint32>(std::max<qsizetype>(content.size() - 84, 0) / 50);
    QByteArray file = content.leftJustified(84).left(84 + qsizetype{50} * facets);
    qToLittleEndian(facets, file.data() + 80);
    return fuzzScan<readBinaryStl>(file);
}

/// Draco is an outside parser, and is left to the child process.
bool fuzzGltf(const QByteArray& content)
{
    return content.contains("draco") ||
           readsSoundly([&] { return readGltf(content, pathInEmptyFolder("model.gltf"), {}); });
}

bool fuzzCollada(const QByteArray& content)
{
    return readsSoundly([&] { return readCollada(textOfFile(content), pathInEmptyFolder("model.dae"), {}); });
}

bool fuzzThreeMf(const QByteArray& content)
{
    const ThreeMfPackage package{{"3D/3dmodel.model", "other"}, [&](const QString& /*name*/) { return content; }};
    return readsSoundly([&] { return readThreeMf(package, pathInEmptyFolder("model.3mf"), {}); });
}

bool fuzzDds(const QByteArray& content)
try {
    return !decodeDds(content).isNull();
} catch (const Error&) {
    return true;
}

/// What is read of the files that Assimp gets. A repaired FBX can be parsed again.
bool fuzzSurveys(const QByteArray& content)
try {
    SourceFacts others;
    survey3ds(content, others);
    surveyDirectX(content, others);
    SourceFacts ofFbx;
    surveyFbx(content, ofFbx);
    return !ofFbx.repairedContent.startsWith("Kaydara FBX Binary") || FbxTree::parse(ofFbx.repairedContent).has_value();
} catch (const Error&) {
    return true;
}

} // namespace

bool isLegalMaterial(const Material& material)
{
    return isLegal(material) && std::ranges::all_of(material.maps.items, isLegal<TextureMap>);
}

bool isWhole(const Mesh& mesh)
{
    return std::ranges::all_of(mesh.indices, [&](std::uint32_t vertex) {
        return vertex < mesh.positions.size() && !glm::any(glm::isnan(mesh.positions[vertex] * 0.0F)) &&
               std::abs(glm::length(mesh.normals.at(vertex)) - 1) < 1e-3 &&
               mesh.materials.at(vertex) < mesh.materialRanges.size();
    });
}

QString pathInEmptyFolder(const QString& name)
{
    static const QTemporaryDir folder;
    return folder.filePath(name);
}

const std::map<QString, FuzzTarget>& fuzzTargets()
{
    static const std::map<QString, FuzzTarget> targets{
        {"3mf", fuzzThreeMf},       {"collada", fuzzCollada},   {"collada-writer", fuzzColladaWriter},
        {"dds", fuzzDds},           {"gltf", fuzzGltf},         {"gltf-writer", fuzzGltfWriter},
        {"json", fuzzJson},         {"mtl", fuzzMtl},           {"obj", fuzzObj},
        {"off", fuzzScan<readOff>}, {"ply", fuzzScan<readPly>}, {"stl", fuzzStl},
        {"surveys", fuzzSurveys},   {"mjcf", fuzzMjcf},         {"urdf", fuzzUrdf}};
    return targets;
}

} // namespace burnish::test
