#include "tests/support/program.h"
#include "tests/support/ray_caster.h"
#include "tests/support/samples.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QImageReader>

namespace burnish::test {
namespace {

double reflectivityIn(const QString& path)
{
    return opened(path).stage.materials[0].reflectivity;
}

/// The square, exported as COLLADA, with `elements` at the end of its shader.
QString colladaWith(const Scratch& scratch, const QByteArray& elements)
{
    runBurnish({"export", scratch.writeSquare("Kd 1 0 0\nKs 0.5 0.5 0.5\nNs 50\n"), "-o", scratch.path("square.dae")});
    return scratch.write("square.dae", scratch.read("square.dae").replace("</shininess>", "</shininess>" + elements));
}

QByteArray findingsForRviz(const QString& path)
{
    return runBurnish({"check", path, "--for", "rviz", "--json"}).output;
}

} // namespace

class StudioCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void anMtlIsAMirrorOnlyByTheModelsThatSaySo()
    {
        const Scratch scratch;
        for (int model = 0; model <= 10; ++model) {
            const QByteArray illum = "illum " + QByteArray::number(model) + '\n';
            QCOMPARE(reflectivityIn(scratch.writeSquare("Ks 0.5 0.5 0.5\n" + illum)),
                     model == 3 || model == 5 || model == 8 ? 1 : 0);
            QCOMPARE(reflectivityIn(scratch.writeSquare("Ks 0 0 0\n" + illum)), 0);
        }
    }

    static void anMtlIsGivenIllum3AndLosesItAgain()
    {
        const Scratch scratch;
        const QString model = scratch.writeSquare("Ks 0.5 0.5 0.5\nNs 50\nillum 2\n");
        const QByteArray before = scratch.read("lib.mtl");
        QCOMPARE(runBurnish({"edit", model, "--set", "reflectivity=1"}).status, 0);
        QCOMPARE(scratch.read("lib.mtl"), QByteArray(before).replace("illum 2", "illum 3"));
        QCOMPARE(runBurnish({"edit", model, "--set", "reflectivity=0.25"}).status, 0);
        QCOMPARE(reflectivityIn(model), 0.25);
        const QByteArray partly = scratch.read("lib.mtl");
        scratch.write("lib.mtl", QByteArray(partly).replace("illum 3", "illum 2"));
        QCOMPARE(reflectivityIn(model), 0);
        scratch.write("lib.mtl", partly);
        QCOMPARE(runBurnish({"edit", model, "--set", "reflectivity=0"}).status, 0);
        QCOMPARE(scratch.read("lib.mtl"), before);
    }

    static void colladaNeedsBothElementsForAMirror()
    {
        const Scratch scratch;
        const QByteArray half = "<reflectivity><float>0.5</float></reflectivity>";
        QCOMPARE(reflectivityIn(colladaWith(scratch, half)), 0);
        QCOMPARE(reflectivityIn(colladaWith(scratch, "<reflective><color>1 1 1 1</color></reflective>")), 0);
        QCOMPARE(reflectivityIn(colladaWith(scratch, "<reflective><color>0.2 0.8 0.2 1</color></reflective>" + half)),
                 0.4);
        const QString model = colladaWith(scratch, "<reflective><color>0 0 0 1</color></reflective>" + half);
        QCOMPARE(reflectivityIn(model), 0);
        const QByteArray before = scratch.read("square.dae");
        QCOMPARE(runBurnish({"edit", model, "--set", "reflectivity=0.3"}).status, 0);
        QCOMPARE(scratch.read("square.dae"), QByteArray(before)
                                                 .replace("<reflective><color>0 0 0", "<reflective><color>1 1 1")
                                                 .replace(half, QByteArray(half).replace("0.5", "0.3")));
    }

    static void fbxMultipliesItsReflectionColourAndFactor()
    {
        const QByteArray properties = "P: \"SpecularColor\", \"Color\", \"\", \"A\",1,1,1\nP: \"ReflectionColor\", "
                                      "\"Color\", \"\", \"A\",0.5,0.5,0.5\n"
                                      "P: \"ReflectionFactor\", \"Number\", \"\", \"A\",0.5\nP: \"TransparencyFactor\"";
        QCOMPARE(openedVariant("fbx-transparency-factor/model.fbx", {{"P: \"TransparencyFactor\"", properties}})
                     .stage.materials[0]
                     .reflectivity,
                 0.25);
    }

    static void onlyAGltfsMetalsAndGlossySurfacesReflect()
    {
        const Scratch scratch;
        const auto materialWith = [&](const QByteArray& factors) {
            const QByteArray corners = packed(0.F, 0.F, 0.F, 1.F, 0.F, 0.F, 0.F, 1.F, 0.F).toBase64();
            return opened(scratch.write(
                              "a.gltf",
                              R"({"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
                "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
                "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
                "bufferViews": [{"buffer": 0, "byteLength": 36}],
                "buffers": [{"byteLength": 36, "uri": "data:application/octet-stream;base64,)" +
                                  corners + R"("}], "materials": [{"pbrMetallicRoughness": {)" + factors + "}}]}"))
                .stage.materials[0];
        };
        QCOMPARE(materialWith("").reflectivity, 0);
        QCOMPARE(materialWith(R"("metallicFactor": 0, "roughnessFactor": 0.5)").reflectivity, 0);
        const Material metal = materialWith(R"("roughnessFactor": 0.4)");
        QVERIFY(metal.reflectivity > 0 && metal.reflectionBlur > 0 && metal.reflectionFresnel == 0);
        const Material lacquer = materialWith(R"("metallicFactor": 0, "roughnessFactor": 0.05)");
        QVERIFY(lacquer.reflectivity > 0 && lacquer.reflectionBlur == 0 && lacquer.reflectionFresnel > 0.5);
    }

    static void checkKnowsWhatRvizMakesOfAMesh()
    {
        const Scratch scratch;
        scratch.writeImage("a.png", stripes({Qt::gray, Qt::white}));
        QCOMPARE(
            runBurnish({"check", scratch.writeSquare("Kd 1 0 0\nKs 0.2 0.2 0.2\nNs 90\n"), "--for", "rviz"}).status, 0);
        for (const auto& [lines, words] : {std::pair("Kd 1 0 0\nd 0.5\n", "opacity-misread"),
                                           {"map_Kd a.png\n", "0.6"},
                                           {"Kd 0 0 0\nmap_Kd a.png\n", "black-diffuse"},
                                           {"Kd 1 1 1\nmap_Kd a.png\nmap_Ks a.png\n", "once more"},
                                           {"Kd 1 1 1\nmap_Bump a.png\n", "yellow"},
                                           {"Kd 1 1 1\nmap_Kd -o 0.5 0 0 a.png\n", "does not move"},
                                           {"Kd 1 1 1\nKe 0.1 0 0\nmap_Kd a.png\n", "emission-misread"},
                                           {"Kd 1 1 1\nillum 0\n", "illum-ignored"}}) {
            VERIFY_CONTAINS(findingsForRviz(scratch.writeSquare(lines)), words);
        }
        const QString model = colladaWith(scratch, "<transparency><float>0.5</float></transparency>");
        scratch.write(
            "square.dae",
            scratch.read("square.dae")
                .replace(
                    "</profile_COMMON>",
                    "<extra><technique "
                    "profile=\"GOOGLEEARTH\"><double_sided>1</double_sided></technique></extra></profile_COMMON>"));
        for (const char* id : {"opacity-misread", "back-faces-culled", "up-axis-ignored"}) {
            VERIFY_CONTAINS(findingsForRviz(model), id);
        }
    }

    static void aRigIsGivenByItsName()
    {
        const Scratch scratch;
        QCOMPARE(runBurnish({"export", "builtin:ball", "--rig", "Sunset", "-o", scratch.path("a.bscene")}).status, 0);
        QCOMPARE(opened(scratch.path("a.bscene")).stage.scene.environment.file, "builtin:sunset");
        const Outcome unknown = runBurnish({"render", "builtin:ball", "--rig", "moon", "-o", scratch.path("a.png")});
        QCOMPARE(unknown.status, 1);
        VERIFY_CONTAINS(unknown.errors, "studio, white");
    }

    /// A sphere looks the same from all sides, so any change would come from the lights or the environment.
    static void aTurntableTurnsOnlyTheModel()
    {
        const Scratch scratch;
        const QStringList small{"--size", "48x48", "--samples", "1", "--turntable", "4", "--rig", "sun"};
        QCOMPARE(runBurnish(
                     QStringList{"render", "builtin:sphere", "--preset", "pure gold", "-o", scratch.path("ball.png")} +
                     small)
                     .status,
                 0);
        QCOMPARE(scratch.entries(), (QStringList{"ball-001.png", "ball-002.png", "ball-003.png", "ball-004.png"}));
        QCOMPARE_LE(shareOfWrongPixels(QImage(scratch.path("ball-002.png")), QImage(scratch.path("ball-001.png"))),
                    0.01);

        const QString square = scratch.writeSquare("Kd 1 0 0\nillum 0\n# burnish {\"double_sided\": false}\n");
        QCOMPARE(
            runBurnish(QStringList{"render", square, "-o", scratch.path("turn.webp"), "--transparent"} + small).status,
            0);
        QImageReader reader(scratch.path("turn.webp"));
        QCOMPARE(reader.imageCount(), 4);
        const auto showsFront = [&] { return reader.read().pixelColor(24, 24).red() > 200; };
        QCOMPARE((QList{showsFront(), showsFront(), showsFront(), showsFront()}), (QList{true, true, false, false}));
        QCOMPARE(runBurnish({"render", square, "-o", scratch.path("still.webp")}).status, 2);
    }

    static void codeForTheWebComesWithItsEnvironment()
    {
        const Scratch scratch;
        const QStringList chrome{"export",   "builtin:ball",  "--rig", "studio",
                                 "--preset", "black lacquer", "-o",    scratch.path("a.js")};
        QCOMPARE(runBurnish(chrome + QStringList{"--shading", "threejs"}).status, 0);
        QCOMPARE(QImage(scratch.path("studio.png")).size(), QSize(1024, 512));
        for (const char* words :
             {"\"studio.png\"", "combine: THREE.MultiplyOperation", "castShadow(add(", "toward the rim"}) {
            VERIFY_CONTAINS(scratch.read("a.js"), words);
        }
        QCOMPARE(runBurnish(chrome + QStringList{"--shading", "babylon"}).status, 0);
        for (const char* words :
             {"\"studio.png\"", "power: 0.5, rightColor: new BABYLON.Color3(0.16,", "ShadowGenerator"}) {
            VERIFY_CONTAINS(scratch.read("a.js"), words);
        }
    }
};

BURNISH_SUITE(StudioCommandsTest);

} // namespace burnish::test

#include "studio_commands_test.moc"
