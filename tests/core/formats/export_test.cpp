#include "core/assets/files.h"
#include "core/assets/map_images.h"
#include "core/edit/assigning.h"
#include "core/formats/code/code.h"
#include "core/formats/export.h"
#include "core/formats/json/json.h"
#include "tests/support/chance.h"
#include "tests/support/samples.h"
#include "tests/support/suite.h"

#include <QtEndian>

#include <assimp/Importer.hpp>
#include <assimp/scene.h>

namespace burnish::test {
namespace {

const QString awkwardName = "a \"b\"\n*/ </script> # 木 \\";
const QByteArray awkwardNameInCode = R"(a \"b\"\n*\u002f <\u002fscript> # \u6728 \\)";

Json jsonOfGlb(const QByteArray& file)
{
    return parseJson(file.mid(20, qFromLittleEndian<quint32>(file.constData() + 12)), "GLB");
}

/// The text of the value at a path such as "materials/0/name".
QByteArray textAt(const Json& root, const QString& path)
{
    const Json* json = &root;
    for (const QString& step : path.split('/')) {
        json = json->kind == Json::Kind::Array ? &json->items.at(step.toInt()) : json->find(step);
        if (json == nullptr) {
            return {};
        }
    }
    return formatJsonOnOneLine(*json);
}

/// The assigned materials with each image's pixels in the place of its path.
std::vector<Material> byPixels(const EditableStage& stage)
{
    std::vector<Material> materials;
    for (const std::size_t index : assignedMaterials(stage)) {
        Material& material = materials.emplace_back(stage.materials[index]);
        for (TextureMap& map : material.maps.items) {
            map.file = map.isSet() ? stage.images[map.file].pixels().pixelColor(0, 0).name(QColor::HexArgb) : QString();
        }
    }
    return materials;
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void everyFormatBecomesAnObjAndAGlbOfTheSameModel()
    {
        const Scratch scratch;
        QStringList sources = writeSampleOfEachFormat(scratch);
        for (const char* name : {"far-from-origin/model.obj", "vertex-colors/model.obj",
                                 "gltf-embedded-image/model.gltf", "tga-texture/model.obj"}) {
            sources << sourcePath("tests/cases/import/") + name;
        }
        for (const QString& source : sources) {
            const OpenedFile file = opened(source);
            const Scratch elsewhere;
            for (const char* name : {"out.obj", "out.glb"}) {
                exportFile(file, elsewhere.path(name));
                const OpenedFile again = opened(elsewhere.path(name));
                QCOMPARE(warningsIn(again.report), "");
                QVERIFY2(byPixels(again.stage) == byPixels(file.stage), qPrintable(source + name));
                QCOMPARE(again.stage.model->mesh.triangleCount(), file.stage.model->mesh.triangleCount());
                const QMap<QString, double> metres{{"fbx", 0.01}, {"3mf", 0.001}};
                const double unit = extensionOf(name) == "glb" ? metres.value(extensionOf(source), 1) : 1;
                const glm::dvec3 size = file.stage.model->mesh.bounds.size();
                const bool isTurnedUpright = extensionOf(name) == "glb" && extensionOf(source) == "3mf";
                COMPARE_NEAR(again.stage.model->mesh.bounds.size() / unit,
                             isTurnedUpright ? glm::dvec3(size.x, size.z, size.y) : size, 1e-6);
            }
            COMPARE_NEAR(opened(elsewhere.path("out.obj")).stage.model->mesh.bounds.low,
                         file.stage.model->mesh.bounds.low, 1e-6);
        }
    }

    static void anyLegalMaterialReopensExactly()
    {
        const Scratch scratch;
        Chance chance(3);
        OpenedFile file = opened(scratch.writeSquare({}));
        const QStringList images{scratch.writeImage("a/map.png", stripes({Qt::red})),
                                 scratch.writeImage("b/map.png", stripes({Qt::gray}))};
        for (int round = 0; round < 12; ++round) {
            Material& material = file.stage.materials.edit(0) = chance.anyLegal<Material>();
            material.name = "paint";
            for (TextureMap& map : material.maps.items) {
                map = chance.coin() ? chance.anyLegal(TextureMap{images.at(chance.below(2))}) : TextureMap();
            }
            loadMapImages(file.stage.materials.values(), *file.stage.model, file.stage.images, file.report, {});
            const Scratch elsewhere;
            for (const char* name : {"out.obj", "alone.mtl", "out.glb", "out.bmat", "out.bscene"}) {
                exportFile(file, elsewhere.path(name));
                QVERIFY2(byPixels(opened(elsewhere.path(name)).stage) == byPixels(file.stage), name);
            }
        }
    }

    static void assimpReadsTheObj()
    {
        const Scratch scratch;
        OpenedFile file = opened("builtin:cube");
        file.stage.materials.edit(0) = {
            .name = "old gold", .specular = {0.5, 0.25, 0}, .specularIntensity = 2, .shininess = 80};
        exportFile(file, scratch.path("my cube.obj"));
        Assimp::Importer importer;
        const aiScene* scene = importer.ReadFile(scratch.path("my cube.obj").toStdString(), 0);
        QVERIFY(scene != nullptr);
        QCOMPARE(scene->mMeshes[0]->mNumFaces, file.stage.model->mesh.triangleCount());
        const aiMaterial& material = *scene->mMaterials[scene->mMeshes[0]->mMaterialIndex];
        aiColor3D specular;
        material.Get(AI_MATKEY_COLOR_SPECULAR, specular);
        QCOMPARE(QByteArray(material.GetName().C_Str()), "old gold");
        QCOMPARE(Color(specular.r, specular.g, specular.b), Color(1, 0.5, 0));
    }

    static void aGlbHasThePagesRoughnessAndLinearColours()
    {
        const Scratch scratch;
        scratch.writeImage("a.png", stripes({Qt::red}));
        const OpenedFile file = opened(
            scratch.writeSquare("Kd 0.5 0 1\nKs 1 0.5 0\nNs 30\nd 0.5\nmap_Kd -s 2 3 -o 0.25 0.5 a.png\nmap_Ns a.png"));
        const QString losses = warningsIn(exportFile(file, scratch.path("out.glb")).leftOut);
        VERIFY_CONTAINS(losses, "will not see: ambient.");
        VERIFY_CONTAINS(losses, "will not see: maps.shininess.");
        const Json root = jsonOfGlb(scratch.read("out.glb"));
        const QString pbr = "materials/0/pbrMetallicRoughness/";
        QCOMPARE(textAt(root, pbr + "roughnessFactor"), "0.5");
        QCOMPARE(textAt(root, pbr + "metallicFactor"), "0");
        QCOMPARE(textAt(root, pbr + "baseColorFactor"), "[0.21404, 0, 1, 0.5]");
        QCOMPARE(textAt(root, pbr + "baseColorTexture/extensions/KHR_texture_transform"),
                 R"({"offset": [0.25, -2.5], "scale": [2, 3]})");
        // Ks · 8 / (30 + 1), over the 0.04 by which viewers multiply it.
        QCOMPARE(textAt(root, "materials/0/extensions/KHR_materials_specular/specularColorFactor"),
                 "[6.4516, 3.2258, 0]");
        QCOMPARE(textAt(root, "materials/0/alphaMode"), "\"BLEND\"");
    }

    /// By KHR_materials_specular, a non-metal reflects ((ior − 1) / (ior + 1))² times its two factors.
    static void aGltfWhoseHighlightIsUneditedKeepsItsReflectance()
    {
        const std::vector<std::pair<QByteArray, double>> extensions{
            {"", 0.04},
            {R"("KHR_materials_ior": {"ior": 3})", 0.25},
            {R"("KHR_materials_specular": {"specularFactor": 0.5, "specularColorFactor": [3, 3, 3]})", 0.06}};
        for (const auto& [extension, reflectance] : extensions) {
            const Scratch scratch;
            const QByteArray corners = packed(0.F, 0.F, 0.F, 1.F, 0.F, 0.F, 0.F, 1.F, 0.F).toBase64();
            const QString path = scratch.write("a.gltf", R"({"asset": {"version": "2.0"}, "scene": 0,
                "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
                "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
                "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
                "bufferViews": [{"buffer": 0, "byteLength": 36}],
                "buffers": [{"byteLength": 36, "uri": "data:application/octet-stream;base64,)" +
                                                             corners + R"("}],
                "materials": [{"pbrMetallicRoughness": {"metallicFactor": 0}, "extensions": {)" +
                                                             extension + "}}]}");
            OpenedFile file = opened(path);
            file.stage.materials.edit(0).diffuse = Color(0.5); // An untouched material would just be copied.
            exportFile(file, scratch.path("a.glb"));
            const Json glb = jsonOfGlb(scratch.read("a.glb"));
            const QString specular = "materials/0/extensions/KHR_materials_specular/";
            COMPARE_NEAR(0.04 * textAt(glb, specular + "specularFactor").toDouble() *
                             textAt(glb, specular + "specularColorFactor/0").toDouble(),
                         reflectance, 1e-4);
        }
    }

    static void extrasYieldToAnotherProgramsEdit()
    {
        const Scratch scratch;
        exportFile(opened(scratch.writeSquare("Ns 30")), scratch.path("out.glb"));
        scratch.write("out.glb",
                      scratch.read("out.glb").replace("\"roughnessFactor\": 0.5", "\"roughnessFactor\": 1.0"));
        QCOMPARE(opened(scratch.path("out.glb")).stage.materials[0].shininess, 0);
    }

    static void aNameStaysText()
    {
        const Scratch scratch;
        OpenedFile file = opened("builtin:plane");
        file.stage.materials.edit(0).name = file.stage.scene.lights[0].name = awkwardName;
        VERIFY_CONTAINS(warningsIn(exportFile(file, scratch.path("out.obj")).leftOut), "cannot spell that name");
        QCOMPARE(opened(scratch.path("out.obj")).stage.materials[0].name, "a \"b\"_*/ </script> _ 木 _");
        for (const char* name : {"out.glb", "out.bmat", "out.bscene"}) {
            exportFile(file, scratch.path(name));
            QCOMPARE(opened(scratch.path(name)).stage.materials[0].name, awkwardName);
        }
        for (const CodeKind& kind : codeKinds()) {
            const QByteArray text = kind.write(file.stage, file.stage.materials[0], file.stage.scene.panes[0]).text;
            QVERIFY(text.contains(awkwardNameInCode));
            QVERIFY(!text.contains("*/") && !text.contains("\\\n"));
        }
    }

    static void replacesNoFileButTheOneNamed()
    {
        const Scratch scratch;
        OpenedFile file = opened(sourcePath("tests/cases/import/tga-texture/model.obj"));
        scratch.write("out.mtl", "mine");
        scratch.write("tile.tga", "mine");
        QCOMPARE(exportFile(file, scratch.path("out.obj")).files,
                 (QStringList{scratch.path("out.obj"), scratch.path("out-2.mtl"), scratch.path("tile-2.tga")}));
        QCOMPARE(scratch.read("out.mtl") + scratch.read("tile.tga"), "minemine");

        for (const double shininess : {5, 6}) {
            file.stage.materials.edit(0).shininess = shininess;
            QCOMPARE(exportFile(file, scratch.path("again.obj")).files[1], scratch.path("again.mtl"));
        }
        scratch.write("again.mtl", scratch.read("again.mtl") + "# mine\n");
        QCOMPARE(exportFile(file, scratch.path("again.obj")).files[1], scratch.path("again-2.mtl"));

        for (const char* own : {"out.obj", "out-2.mtl"}) {
            VERIFY_CONTAINS(refusalOf([&] { exportFile(opened(scratch.path("out.obj")), scratch.path(own)); }),
                            "The model is read from this file");
        }
    }

    static void threeJsGetsItsOwnUnits()
    {
        EditableStage stage = opened("builtin:plane").stage;
        stage.scene.lights = {{.type = LightType::Point, .intensity = 3, .attenuation = {0, 0, 2}}};
        const Code exact =
            threeJsCode(stage, {.name = "a\n/*", .diffuse = {1, 0.5, 0}, .shininess = 80}, paneFor("threejs"));
        QCOMPARE(exact.leftOut, QStringList());
        for (const char* part :
             {"new THREE.MeshPhongMaterial({", "color: srgb(1.0, 0.5, 0.0),", "shininess: 80.0,", R"(name: "a___",)",
              "new THREE.PointLight(srgb(1.0, 1.0, 1.0), 1.5 * Math.PI, 0.0, 2)"}) {
            VERIFY_CONTAINS(exact.text, part);
        }
        VERIFY_CONTAINS(threeJsCode(stage, {}, paneFor("phong")).text,
                        "// - It draws as the \"threejs\" convention does");
    }
};

BURNISH_SUITE(ExportTest);

} // namespace burnish::test

#include "export_test.moc"
