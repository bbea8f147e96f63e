#include "core/formats/json/json.h"
#include "tests/support/program.h"
#include "tests/support/ray_caster.h"
#include "tests/support/samples.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

QImage renderedBy(const QStringList& arguments, const QStringList& variables = {})
{
    const Scratch scratch;
    runBurnish(QStringList{"render", "-o", scratch.path("out.png"), "--size", "120x60"} + arguments, variables);
    return QImage(scratch.path("out.png"));
}

} // namespace

class CommandLineTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void infoNamesTheImporterAndEditLeavesAssimpsFilesAlone()
    {
        const Scratch scratch;
        const QString path = scratch.writeSquare("Ns 3\n");
        const auto importerOf = [](const QStringList& arguments) {
            return parseJson(runBurnish(QStringList{"info", "--json"} + arguments).output, {})["importer"].text;
        };
        QCOMPARE(importerOf({path}), "burnish");
        QCOMPARE(importerOf({path, "--importer", "assimp"}), "assimp");
        QCOMPARE(importerOf({sourcePath("tests/fixtures/skinned.fbx")}), "assimp");
        QCOMPARE(runBurnish({"info", path, "--importer", "other"}).status, 2);

        const Outcome edit = runBurnish({"edit", path, "--importer", "assimp", "--set", "shininess=9"});
        QCOMPARE(edit.status, 1);
        VERIFY_CONTAINS(edit.errors, "Assimp has read it");
        QCOMPARE(scratch.read("lib.mtl"), "newmtl paint\nNs 3\n");
    }

    /// Each of 16 nodes has the next twice as its child, and the last has a mesh of 160 triangles.
    static void aSmallFileMayInstanceTenMillionTriangles()
    {
        QByteArray nodes;
        for (int next = 1; next <= 16; ++next) {
            nodes += QString(R"({"children": [%1, %1]},)").arg(next).toLatin1();
        }
        QByteArray corners;
        for (int corner = 0; corner < 162; ++corner) {
            corners += packed(static_cast<float>(corner - corner % 2), static_cast<float>(corner % 2), 0.F);
        }
        const Scratch scratch;
        scratch.write("strip.bin", corners);
        const QString path =
            scratch.write("many.gltf", R"({"asset": {"version": "2.0"}, "nodes": [)" + nodes + R"({"mesh": 0}],
            "meshes": [{"primitives": [{"mode": 5, "attributes": {"POSITION": 0}}]}],
            "accessors": [{"bufferView": 0, "componentType": 5126, "count": 162, "type": "VEC3"}],
            "bufferViews": [{"buffer": 0, "byteLength": 1944}], "buffers": [{"byteLength": 1944, "uri": "strip.bin"}]})");
        const Outcome outcome = runBurnish({"info", path});
        VERIFY_CONTAINS(outcome.output + outcome.errors, "Triangles: 10,485,760.");
    }

    static void eachCommandHasHelpWithAnExample()
    {
        for (const QStringList& command :
             {QStringList{}, QStringList{"render"}, QStringList{"info"}, QStringList{"edit"}, QStringList{"export"},
              QStringList{"presets"}, QStringList{"probe"}}) {
            const Outcome outcome = runBurnish(command + QStringList{"--help"});
            QCOMPARE(outcome.status, 0);
            VERIFY_CONTAINS(outcome.output, "Example:\n  burnish " + command.join(""));
        }
    }

    static void whatTheDriverRefusesIsAFailureWithItsCause()
    {
        SKIP_ON_WINDOWS("The driver that refuses is put in place by LD_PRELOAD.");
        const Scratch scratch;
        scratch.writeImage("three.png", stripes({Qt::red, Qt::green, Qt::blue}));
        const QString model = scratch.writeSquare("map_Kd three.png\n");
        for (const auto& [refused, cause] :
             {std::pair("buffers", "MB, because it is out of memory"),
              std::pair("3", "three.png: The graphics driver refused a texture of 3×1 pixels, because a size")}) {
            for (const QStringList& command : {QStringList{"render", model, "-o", scratch.path("out.png")},
                                               QStringList{"probe", model, "640", "360"}}) {
                const Outcome outcome = runBurnish(command, driverThatRefuses(refused));
                QCOMPARE(outcome.status, 1);
                VERIFY_CONTAINS(outcome.errors, cause);
                QVERIFY(!QFile::exists(scratch.path("out.png")));
            }
        }
    }

    static void listsTheLibraryAndTakesItsNamesInAnyCase()
    {
        QCOMPARE_GE(parseJson(runBurnish({"presets", "--json"}).output, "output").items.size(), 48U);
        VERIFY_CONTAINS(runBurnish({"presets"}).output, "Classic     black plastic\n");
        VERIFY_CONTAINS(runBurnish({"info", "builtin:cube", "--preset", "GOLD", "--json"}).output,
                        "\"shininess\": 51.2");
        VERIFY_CONTAINS(runBurnish({"info", "builtin:cube", "--preset", "unobtainium"}).errors, "no such preset");
    }

    static void probeGivesThePixelThatRenderDraws()
    {
        const QStringList scene{"builtin:knot", "--shading", "threejs"};
        const Json probe = parseJson(
            runBurnish(QStringList{"probe"} + scene + QStringList{"60", "22", "--size", "120x60", "--json"}).output,
            "output");
        QCOMPARE(probe.find("material")->text, "default");
        const std::vector<Json>& color = probe.find("panes")->items.at(0).find("color")->items;
        COMPARE_NEAR(Color(color[0].text.toDouble(), color[1].text.toDouble(), color[2].text.toDouble()),
                     colorAt(renderedBy(scene + QStringList{"--samples", "1"}), 60, 22), 1.0 / 255);
        VERIFY_CONTAINS(runBurnish({"probe", "builtin:knot", "0", "0"}).output, "Pixel 0, 0: the background");
    }

    static void aWrongCallEndsWithTwo()
    {
        const std::vector<std::pair<QString, QString>> calls{
            {"render builtin:cube", "--output is required"},
            {"render -o a.png", "FILE is required"},
            {"render builtin:cube -o a.obj", "ends in .png"},
            {"render builtin:cube -o a.png --size 0x4", "--size must be"},
            {"render builtin:cube -o a.png --samples x", "--samples must be"},
            {"info builtin:cube --set gloss=3", "one of name, ambient"},
            {"info builtin:cube --set opacity=2", "opacity must be a number from 0 to 1"},
            {"probe builtin:cube 5 720", "within the picture"},
            {"render builtin:cube -o a.png --sweep opacity=0,2", "opacity must be"},
            {"--shading pbr", "phong, blinn-phong"},
            {"--wrong", "--wrong"}};
        for (const auto& [call, message] : calls) {
            const Outcome outcome = runBurnish(call.split(' '));
            QCOMPARE(outcome.status, 2);
            QCOMPARE(outcome.output, "");
            VERIFY_CONTAINS(outcome.errors, message);
        }
    }

    static void aFailureEndsWithOneAndWritesNothing()
    {
        const Scratch scratch;
        const std::vector<std::pair<QStringList, QString>> calls{
            {{scratch.path("gone.obj")}, "gone.obj: There is no such file."},
            {{"builtin:cube", "--preset", scratch.write("bad.bmat", "{")}, "bad.bmat:1: This is not valid JSON"},
            {{"builtin:cube", "--material", "gold"}, R"(There is no material "gold". It has "default".)"}};
        for (const auto& [arguments, message] : calls) {
            const Outcome outcome = runBurnish(QStringList{"render", "-o", scratch.path("out.png")} + arguments);
            QCOMPARE(outcome.status, 1);
            VERIFY_CONTAINS(outcome.errors, message);
            QCOMPARE(scratch.entries(), QStringList{"bad.bmat"});
        }
    }

    static void withoutADisplayOrOpenGlItSaysWhatToDo()
    {
        SKIP_ON_WINDOWS("Windows always has a display.");
        const Outcome editor = runBurnish({});
        QCOMPARE(editor.status, 1);
        VERIFY_CONTAINS(editor.errors, "The editor needs a display");
        const Outcome render =
            runBurnish({"render", "builtin:cube", "-o", Scratch().path("out.png")}, {"MESA_GL_VERSION_OVERRIDE=2.1"});
        QCOMPARE(render.status, 1);
        VERIFY_CONTAINS(render.errors, "needs OpenGL 3.3");
    }

    static void setFollowsThePresetAndChangesTheChosenMaterial()
    {
        const Scratch scratch;
        const QString model =
            scratch.write("model.obj", squareVertices + "usemtl left\nf 1 3 4\nusemtl right\nf 1 2 3\n");
        const QString preset = scratch.write(
            "red.bmat", R"({"format": "burnish-material", "version": 1, "diffuse": [1, 0, 0], "unlit": true})");
        const QImage all = renderedBy({model, "--set", "diffuse=0.2,0.4,0.6", "--preset", preset});
        QCOMPARE(colorAt(all, 50, 20), Color(0.2, 0.4, 0.6));
        QCOMPARE(colorAt(all, 70, 40), Color(0.2, 0.4, 0.6));
        const QImage one = renderedBy({model, "--preset", preset, "--material", "right", "--set",
                                       "maps.diffuse=" + scratch.writeImage("a.png", stripes({QColor(51, 0, 0)})),
                                       "--set", "opacity=1"});
        QCOMPARE(colorAt(one, 50, 20), colorAt(renderedBy({model}), 50, 20));
        QCOMPARE(colorAt(one, 70, 40), Color(0.2, 0, 0));
    }

    static void severalConventionsStandSideBySideWithLabels()
    {
        const QImage both = renderedBy({"builtin:sphere", "--shading", "phong,threejs", "--transparent"});
        const Scratch scratch;
        int left = 0;
        for (const char* convention : {"phong", "threejs"}) {
            runBurnish({"render", "builtin:sphere", "-o", scratch.path("one.png"), "--size", "60x60", "--shading",
                        convention, "--transparent"});
            const QImage alone(scratch.path("one.png"));
            QCOMPARE(both.copy(left, 25, 60, 35), alone.copy(0, 25, 60, 35));
            QCOMPARE(qAlpha(alone.pixel(8, 8)), 0);
            QVERIFY(qAlpha(both.pixel(left + 8, 8)) > 0);
            left += 60;
        }
    }

    static void infoPrintsTheReportForPeopleAndAsJson()
    {
        const Scratch scratch;
        const QString model =
            scratch.write("model.obj", "mtllib gone.mtl\n" + squareVertices + "usemtl <b>\x1b[31m\n" + squareFace);
        const QByteArray text = runBurnish({"info", model}).output;
        VERIFY_CONTAINS(text, "Not found  " + model + ":1: The library \"gone.mtl\" was not found.");
        VERIFY_CONTAINS(text, "<b>\\x1b[31m");
        QVERIFY(!text.contains('\x1b'));

        const Json info = parseJson(runBurnish({"info", model, "--json"}).output, "output");
        QCOMPARE(info.find("triangles")->text, "2");
        QCOMPARE(formatJson(*info.find("size")), "[1, 1, 0]");
        QCOMPARE(info.find("materials")->items.at(0).find("name")->text, "<b>\x1b[31m");
        QCOMPARE(info.find("warnings")->items.size(), 2U);
        QCOMPARE(info.find("report")->items.at(1).find("kind")->text, "missing");
    }

    static void givesTheSameUnderAGermanLocale()
    {
        SKIP_ON_WINDOWS("No variable sets the locale there.");
        const Scratch scratch;
        QCOMPARE(QProcess::execute("localedef", {"-i", "de_DE", "-f", "UTF-8", scratch.path("de_DE.UTF-8")}), 0);
        const QStringList german{"LOCPATH=" + scratch.path("."), "LC_ALL=de_DE.UTF-8"};
        QFile collada(sourcePath("tests/cases/import/dae-transparency-zero/model.dae"));
        QVERIFY(collada.open(QIODevice::ReadOnly));
        for (const QString& model : {scratch.write("a.dae", collada.readAll().replace("<float>0<", "<float>0.5<")),
                                     scratch.writeSquare("d 0.5")}) {
            const QByteArray usual = runBurnish({"info", model, "--json"}, {"LC_ALL=C"}).output;
            VERIFY_CONTAINS(usual, "\"opacity\": 0.5,");
            QCOMPARE(runBurnish({"info", model, "--json"}, german).output, usual);
            QCOMPARE(renderedBy({model, "--set", "shininess=2.5"}, german),
                     renderedBy({model, "--set", "shininess=2.5"}));
        }
    }

    static void theImportChildEndsWithItsParent()
    {
        SKIP_ON_WINDOWS("The test finds the child through /proc.");
        const Scratch scratch;
        QProcess parent;
        startBurnish(parent, {"info", scratch.write("large.stl", largeTextStl())});
        const QList<qint64> children = awaitChildrenOf(parent.processId());
        QVERIFY(!children.isEmpty());
        parent.kill();
        parent.waitForFinished();
        // A process that has ended has no program, even while nobody has collected it.
        QTRY_VERIFY(!QFile::exists(QString("/proc/%1/exe").arg(children.front())));
    }
};

BURNISH_SUITE(CommandLineTest);

} // namespace burnish::test

#include "command_line_test.moc"
