#include "tests/support/program.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QImage>

#include <list>

namespace burnish::test {
namespace {

QString writeObj(const Scratch& scratch, const QString& name, const QByteArray& library,
                 const QByteArrayList& materials)
{
    QByteArray text = "mtllib " + library + '\n' + squareVertices;
    for (const QByteArray& material : materials) {
        text += "usemtl " + material + '\n' + squareFace;
    }
    return scratch.write(name, text);
}

/// A triangle whose opaque material has `image` as its base colour.
QByteArray gltfWithImage(const QByteArray& image)
{
    return QByteArray(R"({"asset": {"version": "2.0"}, "scene": 0, "scenes": [{"nodes": [0]}], "nodes": [{"mesh": 0}],
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}],
        "materials": [{"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}}], "textures": [{"source": 0}],
        "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
        "bufferViews": [{"buffer": 0, "byteLength": 36}],
        "buffers": [{"byteLength": 36,
                     "uri": "data:application/octet-stream;base64,AAAAAAAAAAAAAAAAAACAPwAAAAAAAAAAAAAAAAAAgD8AAAAA"}],
        "images": [{"uri": "IMAGE"}]})")
        .replace("IMAGE", image);
}

/// Runs the program under one of the shell's limits, such as "-n 64".
Outcome runWithinLimit(const QString& limit, const QStringList& arguments)
{
    QProcess process;
    process.start("sh", QStringList{"-c", "trap '' XFSZ; ulimit " + limit + R"(; exec "$0" "$@")", burnishProgram()} +
                            arguments);
    process.waitForFinished(120'000);
    return {process.exitCode(), process.readAllStandardOutput(), process.readAllStandardError()};
}

/// The library after each of `settings` has been set in turn, in a material that starts as `block`.
QByteArray afterSetting(const Scratch& scratch, const QByteArray& block, const QStringList& settings)
{
    const QString model = scratch.writeSquare(block);
    for (const QString& setting : settings) {
        if (const Outcome outcome = runBurnish({"edit", model, "--set", setting}); outcome.status != 0) {
            return outcome.errors.toUtf8();
        }
    }
    return scratch.read("lib.mtl").replace("newmtl paint\n", "");
}

} // namespace

class SafeWritingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void anExportHasMoreImagesThanMayBeOpen()
    {
        SKIP_ON_WINDOWS("Windows has no limit on open files to lower.");
        constexpr int count = 100;
        const Scratch scratch;
        QByteArray library;
        for (int index = 0; index < count; ++index) {
            scratch.writeImage(QString("in/%1/a.png").arg(index), stripes({QColor(index, 0, 0)}));
            library += QString("newmtl m%1\nmap_Kd %1/a.png\n").arg(index).toUtf8();
        }
        const Scratch elsewhere;
        const QStringList arguments{"export", scratch.write("in/m.mtl", library), "-o", elsewhere.path("m.obj")};
        for (int round = 0; round < 2; ++round) { // The second export finds its images there.
            QCOMPARE(runWithinLimit("-n 64", arguments).status, 0);
            QCOMPARE(elsewhere.entries().filter(".png").size(), count);
        }
    }

    static void aWriteThatFailsSaysWhy()
    {
        SKIP_ON_WINDOWS("Windows has no limit on the size of a process's files.");
        const Scratch scratch;
        for (const char* name : {"a.obj", "a.glb"}) {
            const Outcome outcome = runWithinLimit("-f 8", {"export", "builtin:sphere", "-o", scratch.path(name)});
            VERIFY_CONTAINS(outcome.errors, "The file cannot be written: File too large.");
            QCOMPARE(scratch.entries(), QStringList());
        }
    }

    static void aShaderPastTheLimitIsToldTheLimit()
    {
        const Scratch scratch;
        const QString shader = scratch.write("a.glsl", QByteArray(300'000, ' '));
        VERIFY_CONTAINS(runBurnish({"info", "builtin:cube", "--shading", shader}).errors, "larger than 262 kB");
    }

    /// pycollada has the schema that Khronos publishes.
    static void aColladaExportPassesTheSchema()
    {
        SKIP_ON_WINDOWS("The validator needs Python.");
        const Scratch scratch;
        scratch.writeImage("1 a.png", stripes({QColor(255, 0, 0, 128)}));
        scratch.write("m.mtl", "newmtl old oak\nKd 1 0 0\nmap_Kd -s 2 2 -clamp on 1 a.png\nbump 1 a.png\nd 0.5\nnewmtl "
                               "7\nillum 0\nnewmtl Grün & <µ>\nKs 1 1 1\n");
        const QString model =
            scratch.write("m.obj", squareVertices + "g 1st part\nusemtl old oak\n" + squareFace + "g a:b\nusemtl 7\n" +
                                       squareFace + "g scene\nusemtl Grün & <µ>\n" + squareFace);
        const Outcome exported = runBurnish({"export", model, "-o", scratch.path("m.dae")});
        VERIFY_CONTAINS(exported.errors,
                        R"(COLLADA cannot spell these names, so they have underscores there: "old oak")");

        QProcess validator;
        validator.start(pythonWith("collada"), {"-c",
                                                "import sys, collada.schema, lxml.etree; "
                                                "collada.schema.ColladaValidator().COLLADA_SCHEMA_1_4_1_INSTANCE."
                                                "assertValid(lxml.etree.parse(open(sys.argv[1], 'rb')))",
                                                scratch.path("m.dae")});
        QVERIFY(validator.waitForFinished(120'000));
        QVERIFY2(validator.exitCode() == 0, validator.readAllStandardError());
    }

    static void editsAtOnceTakeTurns()
    {
        const Scratch scratch;
        for (const QString& path :
             {scratch.writeSquare("Ns 1\n"), scratch.write("s.bscene", sceneText(R"("model": "builtin:cube")")),
              scratch.write("p.bmat", R"({"format": "burnish-material", "version": 1})")}) {
            std::list<QProcess> edits;
            for (const char* setting : {"shininess=77", "opacity=0.25", "ambient=0.5", "emissive=0.75", "diffuse=1"}) {
                startBurnish(edits.emplace_back(), {"edit", path, "--set", setting});
            }
            for (QProcess& edit : edits) {
                QVERIFY(edit.waitForFinished(120'000) || edit.state() == QProcess::NotRunning);
                QVERIFY2(edit.exitCode() == 0, edit.readAllStandardError());
            }
            const Material found = opened(path).stage.materials.front();
            QCOMPARE(std::tuple(found.shininess, found.opacity, found.ambient, found.emissive, found.diffuse),
                     std::tuple(77.0, 0.25, Color(0.5), Color(0.75), Color(1)));
        }
    }

    static void anEditWaitsForAFileThatIsStillBeingWritten()
    {
        const Scratch scratch;
        const QString model = writeObj(scratch, "m.obj", "m.mtl", {"a", "b"});
        QFile writer(scratch.path("m.mtl"));
        QVERIFY(writer.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
        writer.write("newmtl a\nNs 1\n");
        QProcess edit;
        startBurnish(edit, {"edit", model, "--material", "a", "--set", "shininess=9"});
        QVERIFY(!edit.waitForFinished(1000));
        writer.write("newmtl b\nNs 2\n");
        writer.close();
        QVERIFY(edit.waitForFinished(120'000));
        QCOMPARE(scratch.read("m.mtl"), "newmtl a\nNs 9\nnewmtl b\nNs 2\n");
    }

    static void anExportKeepsTheMtlOfItsSourceAndOfOtherModels()
    {
        const Scratch scratch;
        const QString model = scratch.writeSquare("Ns 1\n");
        runBurnish({"export", model, "-o", scratch.path("my_chair.obj")});
        const QString copy = scratch.write("v1.obj", scratch.read("my_chair.obj"));
        const QByteArray library = scratch.read("my_chair.mtl");
        for (const auto& [source, output] : {std::pair(copy, "my chair.obj"), std::pair(model, "my chair.obj"),
                                             std::pair(model, "my_chair.obj"), std::pair(copy, "my_chair.obj")}) {
            QCOMPARE(runBurnish({"export", source, "--set", "shininess=2", "-o", scratch.path(output)}).status, 0);
            QCOMPARE(opened(scratch.path(output)).stage.materials[0].shininess, 2);
            QCOMPARE(scratch.read("my_chair.mtl"), library);
        }
    }

    static void aPictureNeverReplacesATexture()
    {
        SKIP_ON_WINDOWS("Qt makes a shortcut there, not a symbolic link.");
        const Scratch scratch;
        QFile::link(scratch.writeImage("real.png", stripes({QColor(1, 2, 3, 128)})), scratch.path("link.png"));
        const QByteArray texture = scratch.read("real.png");
        for (const QString& model :
             {scratch.writeSquare("map_Kd link.png\n"), scratch.write("m.gltf", gltfWithImage("real.png"))}) {
            const Outcome outcome = runBurnish({"render", model, "-o", scratch.path("real.png"), "--size", "8x8"});
            QCOMPARE(outcome.status, 1);
            VERIFY_CONTAINS(outcome.errors, "uses it as a map");
            QCOMPARE(scratch.read("real.png"), texture);
        }
    }

    static void anEditOfAMaterialNamedStarStaysWithIt()
    {
        const Scratch scratch;
        scratch.write("m.mtl", "newmtl *\nNs 50\nnewmtl b\nNs 50\n");
        const QString scene = scratch.path("s.bscene");
        runBurnish({"export", writeObj(scratch, "m.obj", "m.mtl", {"*", "b"}), "--material", "*", "--set",
                    "shininess=9", "-o", scene});
        const OpenedFile file = opened(scene);
        QCOMPARE(std::pair(file.stage.materials[0].shininess, file.stage.materials[1].shininess), std::pair(9.0, 50.0));
        QCOMPARE(warningsIn(file.report), QString());
    }

    static void aMovedSceneKeepsTheTextureOfAnOpaqueGltfMaterial()
    {
        const Scratch scratch;
        scratch.writeImage("work/t.png", stripes({QColor(200, 100, 50, 128)}));
        runBurnish({"export", scratch.write("work/m.gltf", gltfWithImage("t.png")), "--set", "maps.diffuse.scale=2,2",
                    "-o", scratch.path("work/s.bscene")});
        QVERIFY(QDir().rename(scratch.path("work"), scratch.path("moved")));
        const EditableStage stage = opened(scratch.path("moved/s.bscene")).stage;
        QCOMPARE(stage.images.value(stage.materials[0].maps[MapSlot::Diffuse].file).pixels().pixelColor(0, 0),
                 QColor(200, 100, 50));
    }

    static void mapStatementsAreRightForOtherPrograms()
    {
        const Scratch scratch;
        for (const char* name : {"Map #2.png", "oak.png", "01 wood.png"}) {
            scratch.writeImage(name, stripes({Qt::gray}));
        }
        const QString oak = scratch.path("oak.png");
        QCOMPARE(afterSetting(scratch, "map_Kd Map #2.png # old\n", {"maps.diffuse=" + oak}), "map_Kd oak.png # old\n");
        QCOMPARE(afterSetting(scratch, "map_Kd Map #2.png\n", {"maps.diffuse=" + oak}), "map_Kd oak.png\n");
        QCOMPARE(afterSetting(scratch, "Kd 1\n", {"maps.diffuse=" + scratch.path("01 wood.png")}),
                 "Kd 1\nmap_Kd ./01 wood.png\n");
        QCOMPARE(afterSetting(scratch, "map_Kd oak.png\n",
                              {"maps.diffuse.clamp=true", "maps.diffuse.scale=2,2", "maps.diffuse.clamp=false",
                               "maps.diffuse.scale=1,1"}),
                 "map_Kd oak.png\n");
        QCOMPARE(afterSetting(scratch, "Kd 1\n", {"maps.bump=" + oak}), "Kd 1\nbump oak.png\n");
        QCOMPARE(afterSetting(scratch, "Kd 0 0 0\nmap_Kd oak.png\nd 0\n", {"diffuse=1", "opacity=1"}),
                 "Kd 1 1 1\nmap_Kd oak.png\nd 1\n");
    }

    static void numbersAreRightForOtherPrograms()
    {
        const Scratch scratch;
        QCOMPARE(afterSetting(scratch, "Ks 1 1 1\nNs 0\nillum 2\n", {"shininess=40"}), "Ks 1 1 1\nNs 40\nillum 2\n");
        QCOMPARE(afterSetting(scratch, "Kd 1 1 1\n", {"diffuse=#ffaa00"}), "Kd 1 0.666667 0\n");
        const QByteArray shiny = "Ks 0.5 0.5 0.5\nNs 9\nillum 2\n";
        QVERIFY(afterSetting(scratch, shiny, {"specular_enabled=false"}).startsWith("Ks 0 0 0\nNs 9\nillum 1\n"));
        QCOMPARE(afterSetting(scratch, shiny, {"specular_enabled=false", "specular_enabled=true"}), shiny);
    }

    /// The first release kept the colour in Ks while the highlight was off.
    static void aReleasedCommentBesideAHighlightThatIsOffStillCounts()
    {
        const Scratch scratch;
        const QByteArray released = "Kd 1\nKs 0.75 0.75 0.75\nillum 1\n"
                                    "# burnish {\"specular\": [0.5, 0.5, 0.5], \"specular_intensity\": 1.5}\n";
        QCOMPARE(afterSetting(scratch, released, {"diffuse=0"}), QByteArray(released).replace("Kd 1", "Kd 0 0 0"));
        QCOMPARE(opened(scratch.path("lib.mtl")).stage.materials[0].specularIntensity, 1.5);
    }

    static void invisibleCharactersHideNoStatement()
    {
        const Scratch scratch;
        const QString path = scratch.write("m.mtl", "newmtl a\n\ufeffnewmtl b\n\u00a0newmtl c\n \u00a0\u00a0Ns 7\n");
        const std::vector<Material> materials = opened(path).stage.materials.values();
        QCOMPARE(materials.size(), 3U);
        QCOMPARE(materials.back().shininess, 7);
    }

    static void anImageOfMyPresetsIsCopiedBesideTheModel()
    {
        const Scratch scratch;
        scratch.writeImage("data/burnish/presets/images/oak.png", stripes({Qt::red}));
        scratch.write(
            "data/burnish/presets/mine.bmat",
            R"({"format": "burnish-material", "version": 1, "maps": {"diffuse": {"file": "images/oak.png"}}})");
        const Outcome outcome = runBurnish({"edit", scratch.writeSquare("Kd 1\n"), "--preset", "mine"},
                                           {"XDG_DATA_HOME=" + scratch.path("data")});
        VERIFY_CONTAINS(outcome.output, "copied oak.png beside it");
        VERIFY_CONTAINS(scratch.read("lib.mtl"), "map_Kd oak.png\n");
        QCOMPARE(scratch.read("oak.png"), scratch.read("data/burnish/presets/images/oak.png"));
    }
};

BURNISH_SUITE(SafeWritingTest);

} // namespace burnish::test

#include "safe_writing_test.moc"
