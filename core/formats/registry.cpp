#include "core/formats/registry.h"

#include "core/assets/files.h"
#include "core/assets/text_codec.h"
#include "core/formats/3mf/3mf_reader.h"
#include "core/formats/code/code.h"
#include "core/formats/collada/collada_checks.h"
#include "core/formats/collada/collada_editor.h"
#include "core/formats/collada/collada_export.h"
#include "core/formats/collada/collada_reader.h"
#include "core/formats/gltf/glb_export.h"
#include "core/formats/gltf/gltf_editor.h"
#include "core/formats/gltf/gltf_reader.h"
#include "core/formats/in_place/in_place_save.h"
#include "core/formats/mtl/mtl_changes.h"
#include "core/formats/mtl/mtl_checks.h"
#include "core/formats/mtl/mtl_export.h"
#include "core/formats/mtl/mtl_reading.h"
#include "core/formats/native/examples.h"
#include "core/formats/native/native_formats.h"
#include "core/formats/native/packed_scene.h"
#include "core/formats/obj/obj_changes.h"
#include "core/formats/obj/obj_checks.h"
#include "core/formats/obj/obj_export.h"
#include "core/formats/obj/obj_reader.h"
#include "core/formats/robot_checks.h"
#include "core/formats/robot_reader.h"
#include "core/formats/robot_saving.h"
#include "core/formats/robot_scene.h"
#include "core/formats/scans/scan_readers.h"

#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

namespace burnish {
namespace {

const Format& assimpFormat()
{
    static const Format format{QString("fbx 3ds x blend lwo ase ac dxf ifc ms3d md2 x3d amf").split(' ')};
    return format;
}

bool fileEndsWith(const QString& path, const QByteArray& trailer)
{
    QFile file(path);
    return QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) && file.size() > trailer.size() &&
           file.seek(file.size() - trailer.size()) && file.readAll() == trailer;
}

/// The name of the root of a file with the extension .xml. It is empty for any other, and for one that cannot be read.
QByteArray xmlRootOf(const QString& path)
{
    constexpr qint64 longestPreamble = 32'768;
    QFile file(path);
    if (extensionOf(path) != "xml" || !QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) {
        return {};
    }
    static const QRegularExpression root(R"(^(?:[^<]++|<!--.*?-->|<[?!](?!--)[^>]*+>)*+<(\w+))",
                                         QRegularExpression::DotMatchesEverythingOption);
    return root.match(QString::fromLatin1(textOfFile(file.read(longestPreamble)))).captured(1).toLatin1();
}

Format robotFormat(const QString& extension, const QByteArray& xmlRoot, const LoaderChecks& loaderChecks)
{
    return {.extensions = {extension},
            .xmlRoot = xmlRoot,
            .isRobot = true,
            .reader = {.readModel = readRobot, .readStored = readRobotScene},
            .editor = {.planModelSave = planRobotSave, .materialFile = tr("robot"), .loaderChecks = loaderChecks}};
}

template <class Editor>
FormatEditor inPlaceEditor(const QString& materialFile, const LoaderChecks& loaderChecks = {})
{
    return {.planModelSave = planInPlaceSave<Editor>,
            .materialFile = materialFile,
            .visibilityOf = Editor::visibilityOf,
            .loaderChecks = loaderChecks};
}

} // namespace

std::span<const Format> allFormats()
{
    static const std::vector<Format> formats{
        {.extensions = {"obj"},
         .endsWithLineEnd = true,
         .reader = {.readModel = readObjFile, .readLibraries = readMtlLibraries},
         .editor = {.planModelSave = planObjChanges, .materialFile = tr("MTL"), .loaderChecks = objLoaderChecks()},
         .exporter = {exportObj, tr("&OBJ with MTL and Images…"), tr("OBJ files")}},
        {.extensions = {"mtl"},
         .content = FileContent::Library,
         .endsWithLineEnd = true,
         .reader = {.readModel = readMtlFile, .readLibraries = readMtlLibraries},
         .editor = {.planModelSave = planMtlSave, .materialFile = tr("MTL"), .loaderChecks = mtlLoaderChecks()},
         .exporter = {exportMtl, tr("&MTL…"), tr("MTL files")}},
        {.extensions = {"glb"},
         .signature = "glTF",
         .reader = {.readModel = readGltfFile, .runsInChild = true},
         .editor = inPlaceEditor<GltfEditor>(tr("GLB file")),
         .exporter = {exportGlb, tr("&GLB…"), tr("GLB files")}},
        {.extensions = {"gltf"},
         .reader = {.readModel = readGltfFile, .runsInChild = true},
         .editor = inPlaceEditor<GltfEditor>(tr("glTF file"))},
        {.extensions = {"dae"},
         .signature = "<COLLADA",
         .reader = {.readModel = readColladaFile, .runsInChild = true},
         .editor = inPlaceEditor<ColladaEditor>(tr("COLLADA file"), colladaLoaderChecks()),
         .exporter = {exportCollada, tr("CO&LLADA with Images…"), tr("COLLADA files")}},
        {.extensions = {"ply"}, .signature = "ply", .reader = {readScanFile<readPly>}},
        {.extensions = {"stl"}, .reader = {readScanFile<readBinaryStl>}},
        {.extensions = {"off"}, .signature = "OFF", .reader = {readScanFile<readOff>}},
        {.extensions = {"3mf"}, .reader = {.readModel = readThreeMfFile, .runsInChild = true}},
        robotFormat("urdf", "robot", urdfLoaderChecks()),
        robotFormat("mjcf", "mujoco", {}),
        {.extensions = {"bmat"},
         .content = FileContent::Preset,
         .reader = {.readStored = readPresetFile},
         .editor = {.planStoredSave = planPresetSave},
         .exporter = {.plan = exportPreset, .fileType = tr("Burnish presets")}},
        {.extensions = {"bscene"},
         .content = FileContent::Scene,
         .reader = {.readStored = readSceneFile},
         .editor = {.planStoredSave = planSceneSave},
         .exporter = {exportScene, tr("&Scene…"), tr("Burnish scenes")}},
        {.extensions = {"zip"},
         .trailer = packedSceneTrailer,
         .content = FileContent::Scene,
         .reader = {.readStored = readPackedScene},
         .exporter = {exportPackedScene, tr("Scene with Its &Files…"), tr("ZIP archives")}},
        {.extensions = {"js"},
         .content = FileContent::Code,
         .exporter = {exportWebModule, tr("&three.js or Babylon.js Module…"), tr("JavaScript modules"), true}},
        {.extensions = {"glsl", "c", "py", "xml"}, .content = FileContent::Code, .exporter = {exportCode}},
        {.prefix = examplePrefix, .content = FileContent::Scene, .reader = {.readStored = readExampleScene}},
        {.prefix = builtinPrefix, .content = FileContent::Shape, .reader = {readShape}},
        assimpFormat(),
        {.extensions = {"zip", "kmz", "zae"}, .content = FileContent::Archive},
    };
    return formats;
}

const Format& formatOf(const QString& path)
{
    const QString extension = isBuiltIn(path) ? QString() : extensionOf(path);
    const QByteArray root = xmlRootOf(path);
    const auto found = std::ranges::find_if(allFormats(), [&](const Format& format) {
        if (!format.xmlRoot.isEmpty() && (root == format.xmlRoot || root == format.xmlRoot + "include")) {
            return true;
        }
        return format.opens() &&
               (format.prefix.isEmpty() ? format.extensions.contains(extension) : path.startsWith(format.prefix)) &&
               (format.trailer.isEmpty() || fileEndsWith(path, format.trailer));
    });
    return found != allFormats().end() ? *found : assimpFormat();
}

const Format& formatOf(const ModelFile& model)
{
    return model.importer == Importer::Assimp ? assimpFormat() : formatOf(model.path);
}

const Format& formatByContent(const QString& modelPath)
{
    const Format& named = formatOf(modelPath);
    if (named.extensions != assimpFormat().extensions) {
        return named;
    }
    const QByteArray start = openForReading(modelPath)->read(1024);
    const QByteArray text = textOfFile(start).trimmed();
    const auto found = std::ranges::find_if(allFormats(), [&](const Format& format) {
        const QByteArray& signature = format.signature;
        return signature.startsWith('<') ? text.startsWith('<') && text.contains(signature)
                                         : !signature.isEmpty() && start.startsWith(signature);
    });
    return found != allFormats().end() ? *found : named;
}

const Format* exportFormatOf(const QString& path)
{
    const auto found = std::ranges::find_if(allFormats(), [&](const Format& format) {
        return format.exports() && format.extensions.contains(extensionOf(path));
    });
    return found != allFormats().end() ? &*found : nullptr;
}

QStringList extensionsWhere(const std::function<bool(const Format&)>& holds)
{
    QStringList extensions;
    for (const Format& format : allFormats()) {
        if (holds(format)) {
            extensions << format.extensions << (format.xmlRoot.isEmpty() ? QStringList() : QStringList{"xml"});
        }
    }
    extensions.removeDuplicates();
    return extensions;
}

QString patternsWhere(const std::function<bool(const Format&)>& holds)
{
    return "*." + extensionsWhere(holds).join(" *.");
}

} // namespace burnish
