#include "core/formats/json/json.h"
#include "tests/support/crane.h"
#include "tests/support/program.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

/// The members of each finding, parted by blanks.
QString membersOfFindings(const QStringList& arguments, const QByteArrayList& members)
{
    const Json findings = parseJson(runBurnish(QStringList{"check", "--json"} + arguments).output, {});
    QStringList texts;
    for (const Json& finding : findings.items) {
        for (const QByteArray& member : members) {
            texts << finding[member.constData()].text;
        }
    }
    return texts.join(' ');
}

QString writeTriangleWith(const Scratch& scratch, const QString& stem, const QByteArray& lines)
{
    scratch.write(stem + ".mtl", "newmtl x\n" + lines);
    return scratch.write(stem + ".obj", "mtllib " + stem.section('/', -1).toUtf8() + ".mtl\n" + squareVertices +
                                            "usemtl x\nf 1 2 3\n");
}

} // namespace

class CheckCommandTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void itTakesFoldersAndSeverities()
    {
        const Scratch scratch;
        const QString folder = scratch.path("assets");
        const auto statusWith = [&](const QStringList& options) {
            return runBurnish(QStringList{"check", folder} + options).status;
        };
        writeTriangleWith(scratch, "assets/a/pale", "Kd 0.7 0.1 0.1\nKs 0.9 0.9 0.9\nNs 4\n");
        for (const char* other : {"assets/notes.txt", "assets/configure.ac", "assets/.git/a.obj"}) {
            scratch.write(other, "This is no model.\n");
        }
        QCOMPARE(membersOfFindings({folder}, {"id", "severity"}), "bleaching-highlight warning");
        QCOMPARE(statusWith({}), 1);
        QCOMPARE(statusWith({"--fail-on", "error"}), 0);
        QCOMPARE(statusWith({"--ignore", "invisible,bleaching-highlight"}), 0);
        QCOMPARE(statusWith({"--fail-on", "note"}), 2);

        const QString alone = scratch.write("assets/b/alone.mtl", "newmtl x\nmap_Kd gone.png\n");
        QCOMPARE(membersOfFindings({folder, "--ignore", "bleaching-highlight"}, {"file", "id", "severity"}),
                 alone + " missing-image error");
        QCOMPARE(statusWith({"--fail-on", "error"}), 1);
    }

    static void aFileThatCannotBeOpenedIsAFinding()
    {
        const Scratch scratch;
        const QString path = scratch.write("a.gltf", craneText("crane.gltf").first(200));
        QCOMPARE(membersOfFindings({path}, {"id", "severity", "fixable"}), "cannot-open error false");
        const Outcome outcome = runBurnish({"check", path, "--fail-on", "error"});
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.output, "[cannot-open]");
        VERIFY_CONTAINS(outcome.errors, "a.gltf");
        QCOMPARE(runBurnish({"check", path, "--ignore", "cannot-open"}).status, 0);
    }

    static void aFindingIsFixableOnlyIfFixMendsIt()
    {
        const Scratch scratch;
        const QString model = writeTriangleWith(scratch, "a", "d 0\n");
        const QString scene = scratch.write("a.bscene", sceneText(R"("model": "a.obj")"));
        const QString inside =
            scratch.write("inside.obj", "newmtl x\nKd 255 0 0\n" + squareVertices + "usemtl x\nf 1 2 3\n");
        const QString collada = scratch.write(
            "a.dae", craneText("crane.dae", {{"</phong>", "<transparency><float>0</float></transparency></phong>"}}));
        for (const auto& [arguments, found] :
             std::vector<std::pair<QStringList, QString>>{{{scene}, "invisible false"},
                                                          {{inside}, "colors-up-to-255 false"},
                                                          {{model, "--importer", "assimp"}, "invisible false"},
                                                          {{model}, "invisible true"},
                                                          {{collada}, "invisible true"}}) {
            QCOMPARE(membersOfFindings(arguments, {"id", "fixable"}), found);
            QCOMPARE(membersOfFindings(arguments + QStringList{"--fix"}, {"id", "fixable"}),
                     found.endsWith("true") ? QString() : found);
        }
    }

    /// The sRGB standard encodes 0.033 as 0.1997, 0.278 as 0.5638 and 0.5 as 0.7354.
    static void allOfAFilesLinearColorsAreEncodedOnce()
    {
        const Scratch scratch;
        scratch.write("m.mtl", "# Blender MTL File\nnewmtl black\nKd 0.033 0.033 0.033\nnewmtl grey\nKd 0.278 0.278 "
                               "0.278\nnewmtl spare\nKd 0.5 0.5 0.5\n");
        const QString model = scratch.write("m.obj", squareVertices + "usemtl black\nf 1 2 3\nusemtl grey\nf 1 3 4\n");
        QCOMPARE(membersOfFindings({model}, {"id"}), "linear-colors");
        QCOMPARE(runBurnish({"check", model, "--fix"}).status, 0);
        // NOLINTNEXTLINE(modernize-use-std-numbers): a level is near 1/√π by chance.
        for (const auto& [name, level] : {std::pair("black", 0.1997), {"grey", 0.5638}, {"spare", 0.7354}}) {
            COMPARE_NEAR(materialIn(model, name).diffuse, Color(level), 0.002);
        }
        runBurnish({"edit", model, "--material", "black", "--set", "diffuse=0.13"});
        QCOMPARE(membersOfFindings({model}, {"id"}), "");
    }

    static void aSharedMaterialStaysShared()
    {
        const Scratch scratch;
        scratch.write("l.mtl", "newmtl old oak\nKa 1 1 1\nKd 1 0 0\nNi 1.5\n");
        const QByteArray obj = "mtllib l.mtl\n" + squareVertices + "usemtl old oak\nf 1 2 3\n";
        for (const char* name : {"a.obj", "b.obj", "c.obj"}) {
            scratch.write(name, obj);
        }
        QCOMPARE(runBurnish({"check", scratch.path("."), "--for", "vtk", "--fix"}).status, 0);
        QCOMPARE(scratch.read("l.mtl").trimmed(), "newmtl old_oak\nKa 0.15 0.15 0.15\nKd 1 0 0\nNi 1.5");
        for (const char* name : {"a.obj", "b.obj", "c.obj"}) {
            QCOMPARE(scratch.read(name), QByteArray(obj).replace("old oak", "old_oak"));
        }
    }
};

BURNISH_SUITE(CheckCommandTest);

} // namespace burnish::test

#include "check_command_test.moc"
