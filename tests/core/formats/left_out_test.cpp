#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/assets/limits.h"
#include "core/formats/export.h"
#include "core/mesh/tangents.h"
#include "tests/support/crane.h"
#include "tests/support/samples.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

// Ordinary files open, and the report says what was mended or left out.
namespace burnish::test {
namespace {

QString threeMfWith(const Scratch& scratch, const QByteArray& resources, const QByteArray& properties)
{
    const QByteArray model = R"(<model><resources><colorgroup id="1"><color color="#0000FF"/></colorgroup>
        <texture2d id="2" path="/t.png"/><texture2dgroup id="3" texid="2"><tex2coord u="0" v="0"/></texture2dgroup>)" +
                             resources + R"(<object id="9" )" + properties + R"(><mesh><vertices>
        <vertex x="0" y="0" z="0"/><vertex x="1" y="0" z="0"/><vertex x="0" y="1" z="0"/></vertices>
        <triangles><triangle v1="0" v2="1" v3="2"/></triangles></mesh></object></resources><build><item objectid="9"/></build></model>)";
    return scratch.write(
        "a.3mf", zipOf({{"3D/3dmodel.model", model}, {"t.png", encodePng(stripes({Qt::red, QColor(0, 255, 0, 0)}))}}));
}

} // namespace

class LeftOutTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aFlawedColladaOpensAndIsEditedInPlace_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::addColumn<QString>("line");
        const auto add = [](const QByteArray& before, const QByteArray& after, const char* line) {
            QTest::addRow("%s", line) << before << after << line;
        };
        add("source=\"#t\"", "source=\"#none\"", "an <input> names a source that is not there");
        add(R"(count="2")", R"(count="0")", "although their count is another");
        add(R"(count="4" stride="3")", R"(count="1" stride="3")", "read past their count");
        add("<translate>2 0 0", "<translate>2", "Transforms that cannot be read");
        add("url=\"#scene\"", "url=\"#gone\"", "so the first is shown");
        add("<translate>2 0 0</translate>", "<skew>45 0 1 0 1 0 0</skew>", "<skew> transforms");
        add("<translate>", R"(<asset><unit meter="0.01"/></asset><translate>)", "a unit or an up axis of their own");
        add(R"(<library_visual_scenes><visual_scene id="scene">)",
            R"(<library_controllers><controller id="c"><morph source="#g"/></controller></library_controllers>)"
            R"(<library_visual_scenes><visual_scene id="scene"><node><instance_controller url="#c"/></node>)",
            "without their morph weights");
    }

    static void aFlawedColladaOpensAndIsEditedInPlace()
    {
        QFETCH(const QByteArray, before);
        QFETCH(const QByteArray, after);
        QFETCH(const QString, line);
        const Scratch scratch;
        const QString path = scratch.write("crane.dae", craneText("crane.dae", {{before, after}}));
        VERIFY_CONTAINS(warningsIn(opened(path).report), line);
        saveEdit(path, "paint", [](Material& paint) { paint.shininess = 7; });
        QCOMPARE(scratch.read("crane.dae"), craneText("crane.dae", {{before, after}, {"50.000", "7"}}));
    }

    static void underAPrefixAnEditIsTheSameWithThatPrefix()
    {
        const auto withPrefix = [](const QByteArray& text) {
            return QString::fromUtf8(text)
                .replace(QRegularExpression("(</?)(?=\\w)"), "\\1c:")
                .replace("xmlns=", "xmlns:c=")
                .toUtf8();
        };
        const Scratch scratch;
        const QString image = scratch.writeImage("a.png", stripes({Qt::red}));
        for (const QString& path : {scratch.write("plain.dae", craneText("crane.dae")),
                                    scratch.write("prefixed.dae", withPrefix(craneText("crane.dae")))}) {
            saveEdit(path, "rubber", [&](Material& rubber) {
                rubber.specular = Color(0.5);
                rubber.specularIntensity = 1.5;
                rubber.maps[MapSlot::Diffuse] = {image};
            });
        }
        VERIFY_CONTAINS(scratch.read("plain.dae"), "<texture ");
        QCOMPARE(scratch.read("prefixed.dae"), withPrefix(scratch.read("plain.dae")));
    }

    static void theLayersOfA3mfAreBlended()
    {
        const Scratch scratch;
        const EditableStage stage =
            opened(threeMfWith(scratch,
                               R"(<multiproperties id="4" pids="1 3"><multi pindices="0 0"/></multiproperties>)",
                               R"(pid="4" pindex="0")"))
                .stage;
        const QImage image = stage.images.value(stage.materials.front().maps[MapSlot::Diffuse].file).pixels();
        QCOMPARE(std::pair(image.pixelColor(0, 0), image.pixelColor(1, 0)),
                 std::pair(QColor(Qt::red), QColor(Qt::blue)));
    }

    static void whatIsNotShownHasALine()
    {
        const Scratch scratch;
        VERIFY_CONTAINS(warningsIn(opened(threeMfWith(scratch, R"(<pbmetallicdisplayproperties id="5"/>)", {})).report),
                        "display properties <pbmetallicdisplayproperties>");
        const QString ply = scratch.write(
            "a.ply",
            "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\nproperty "
            "int material_index\n"
            "element face 1\nproperty list uchar int vertex_indices\nend_header\n0 0 0 0\n1 0 0 0\n0 1 0 0\n3 0 1 2\n");
        VERIFY_CONTAINS(warningsIn(opened(ply).report), "materials of single vertices");
        for (const auto& [file, line] :
             {std::pair("fbx-hidden-mesh/model.fbx", "Meshes that the file hides: 1"),
              {"3mf-modifier-volume/model.3mf", "modifiers, which are no part of the model: 2"},
              {"stl-trailing-bytes/model.stl", "Bytes after the last facet: 1"},
              {"stl-wrong-count/model.stl", "counts 0 facets"},
              {"stl-nan-normal/model.stl", "no numbers"}}) {
            VERIFY_CONTAINS(warningsIn(opened(sourcePath("tests/cases/import/") + file).report), line);
        }
    }

    static void aSoundFileOfAnotherFormatIsNamedAsThat()
    {
        const Scratch scratch;
        for (const auto& [name, content, format] : {std::tuple("a.wrl", "#VRML V2.0 utf8\n", "VRML"),
                                                    {"a.x3d", "#VRML V2.0 utf8\n", "VRML"},
                                                    {"a.usda", "#usda 1.0\n", "USD"},
                                                    {"a.step", "ISO-10303-21;\nHEADER;\n", "STEP"}}) {
            const QString path = scratch.write(name, content);
            VERIFY_CONTAINS(refusalOf([&] { opened(path); }),
                            QString("is in the format %1, which Burnish does not read").arg(format));
        }
    }

    /// The node is mirrored in x, which turns the tangent and its hand.
    static void aGltfsOwnTangentsAreUsedAndExported()
    {
        const Scratch scratch;
        const QByteArray data = packed(0.0F, 0.0F, 0.0F, 1.0F, 0.0F, 0.0F, 0.0F, 1.0F, 0.0F) +
                                packed(0.0F, 0.0F, 1.0F).repeated(3) + packed(0.6F, 0.8F, 0.0F, 1.0F).repeated(3);
        const QString path = scratch.write("a.gltf", R"({"nodes": [{"mesh": 0, "scale": [-1, 1, 1]}],
            "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "NORMAL": 1, "TANGENT": 2}}]}],
            "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"},
                {"bufferView": 0, "byteOffset": 36, "componentType": 5126, "count": 3, "type": "VEC3"},
                {"bufferView": 0, "byteOffset": 72, "componentType": 5126, "count": 3, "type": "VEC4"}],
            "bufferViews": [{"buffer": 0, "byteLength": 120}], "buffers": [{"uri": )" +
                                                         QByteArray("\"data:;base64,") + data.toBase64() + "\"}]}");
        for (const QString& file : {path, exportFile(opened(path), scratch.path("a.glb")).files.front()}) {
            const glm::vec4 tangent = computeTangents(opened(file).stage.model->mesh).front();
            COMPARE_NEAR(glm::vec3(tangent), glm::vec3(-0.6, 0.8, 0), 1e-6);
            QCOMPARE(tangent.w, -1);
        }
    }

    /// The sRGB standard encodes 0.5 as 0.7354.
    static void aSpecularGlossinessMetalHasItsColour()
    {
        const Scratch scratch;
        scratch.writeImage("diffuse.png", stripes({Qt::black, Qt::darkGreen}));
        scratch.writeImage("specular.png", stripes({Qt::yellow, QColor(56, 56, 56)}));
        const auto stageWith = [&](const QByteArray& members) {
            return opened(
                       scratch.write(
                           "crane.gltf",
                           craneText(
                               "crane.gltf",
                               {{R"("name": "paint",)",
                                 R"("name": "paint", "extensions": {"KHR_materials_pbrSpecularGlossiness": {)" +
                                     members + "}},"},
                                {R"("materials":)",
                                 R"("images": [{"uri": "diffuse.png"}, {"uri": "specular.png"}], "textures": [{"source": 0}, {"source": 1}], "materials":)"}})))
                .stage;
        };
        COMPARE_NEAR(
            stageWith(R"("diffuseFactor": [0, 0, 0, 1], "specularFactor": [1, 0.5, 0])").materials.front().diffuse,
            Color(1, 0.7354, 0), 1e-4);
        QCOMPARE(stageWith(R"("diffuseFactor": [0, 0, 0, 1], "specularFactor": [0.04, 0.04, 0.04])")
                     .materials.front()
                     .diffuse,
                 Color(0));
        const EditableStage mapped =
            stageWith(R"("diffuseTexture": {"index": 0}, "specularGlossinessTexture": {"index": 1})");
        const QImage image = mapped.images.value(mapped.materials.front().maps[MapSlot::Diffuse].file).pixels();
        QCOMPARE(std::pair(image.pixelColor(0, 0), image.pixelColor(1, 0)),
                 std::pair(QColor(Qt::yellow), QColor(Qt::darkGreen)));
    }

    static void aBoneIsFoundBesideAMeshOfItsName()
    {
        const QByteArray text = readFile(sourcePath("tests/fixtures/skinned.fbx"), limits::textBytes);
        const QRegularExpressionMatch bone =
            QRegularExpression("Model: \\d+, \"Model::([^\"]+)\", \"LimbNode\"").match(text);
        QVERIFY(bone.hasMatch());
        const QByteArray namesake =
            "Objects: {\nModel: 987654, \"Model::" + bone.captured(1).toUtf8() + "\", \"Null\" {\nVersion: 232\n}\n";
        const QByteArray changed =
            QString::fromUtf8(text)
                .replace(QRegularExpression(R"(Objects:\s*\{)"), namesake)
                .replace(QRegularExpression(R"(Connections:\s*\{)"), "Connections: {\nC: \"OO\",987654,0\n")
                .toUtf8();
        QVERIFY(opened(Scratch().write("a.fbx", changed)).stage.model->mesh.positions ==
                opened(sourcePath("tests/fixtures/skinned.fbx")).stage.model->mesh.positions);
    }
};

BURNISH_SUITE(LeftOutTest);

} // namespace burnish::test

#include "left_out_test.moc"
