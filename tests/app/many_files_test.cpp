#include "tests/support/program.h"
#include "tests/support/robots.h"
#include "tests/support/suite.h"

#include <QDir>

namespace burnish::test {
namespace {

/// Writes STEM.obj, which has a face for each material of its MTL. The MTL has the same stem unless `library` names
/// one.
QString writeModel(const Scratch& scratch, const QString& stem, const QByteArrayList& materials, QString library = {})
{
    library = library.isEmpty() ? stem : library;
    QByteArray obj = "mtllib " + library.toUtf8() + ".mtl\n" + squareVertices;
    QByteArray mtl;
    for (const QByteArray& name : materials) {
        obj += "usemtl " + name + '\n' + squareFace;
        mtl += "newmtl " + name + (name == "steel" ? "\nKd 0.5 0.5 0.5\n" : "\nKd 0.8 0.2 0.2\n") + "Ks 1 1 1\nNs 20\n";
    }
    scratch.write(library + ".mtl", mtl);
    return scratch.write(stem + ".obj", obj);
}

} // namespace

class ManyFilesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aPatternPicksMaterialsAndFilesWithoutOneArePassedOver()
    {
        const Scratch scratch;
        writeModel(scratch, "a", {"plastic.001", "steel"});
        writeModel(scratch, "b", {"plastic.002", "plastic.1000"});
        writeModel(scratch, "c", {"steel"});
        scratch.write("notes.txt", "This is no model.");
        QCOMPARE(runBurnish({"edit", scratch.path({}), "--material", "pla*.00?", "--set", "shininess=9"}).status, 0);
        QCOMPARE(scratch.read("a.mtl").count("Ns 9"), 1);
        QCOMPARE(scratch.read("b.mtl").count("Ns 9"), 1);
        QCOMPARE(scratch.read("c.mtl").count("Ns 9"), 0);

        const Outcome none = runBurnish({"edit", scratch.path({}), "--material", "wood*", "--set", "shininess=9"});
        QCOMPARE(none.status, 1);
        VERIFY_CONTAINS(none.errors, "No file has a material that matches");
    }

    static void aMaterialOfExactlyThatNameComesFirst()
    {
        const Scratch scratch;
        runBurnish(
            {"edit", writeModel(scratch, "a", {"ab", "a*", "a[b]"}), "--material", "a*", "--set", "shininess=9"});
        QCOMPARE(scratch.read("a.mtl").count("Ns 9"), 1);
        VERIFY_CONTAINS(scratch.read("a.mtl"), "Ns 9\nnewmtl a[b]");
    }

    static void whereMatchesAColorWithinOneLevel()
    {
        const Scratch scratch;
        const QString path = writeModel(scratch, "a", {"red", "steel", "rose"});
        const auto statusFor = [&](const QString& color) {
            return runBurnish(
                       {"edit", path, "--where", "diffuse=" + color, "--where", "shininess=20", "--set", "shininess=9"})
                .status;
        };
        QCOMPARE(statusFor("0.806,0.2,0.2"), 1);
        QCOMPARE(statusFor("0.803,0.2,0.197"), 0);
        QCOMPARE(scratch.read("a.mtl").count("Ns 9"), 2);
        QCOMPARE(runBurnish({"edit", path, "--where", "colour=1", "--set", "shininess=9"}).status, 2);
    }

    static void ifOneFileFailsNothingIsWritten()
    {
        const Scratch scratch;
        writeModel(scratch, "a", {"steel"});
        scratch.write("z.gltf", R"({"asset": )");
        const Outcome outcome = runBurnish({"edit", scratch.path({}), "--set", "shininess=9"});
        QCOMPARE(outcome.status, 1);
        VERIFY_CONTAINS(outcome.errors, "z.gltf");
        QVERIFY(!scratch.read("a.mtl").contains("Ns 9"));
    }

    static void aSharedMtlTakesTheEditsOfAllItsModels()
    {
        const Scratch scratch;
        writeModel(scratch, "a", {"red"}, "all");
        writeModel(scratch, "b", {"rose"}, "all");
        writeModel(scratch, "c", {"red", "rose", "spare"}, "all");
        QCOMPARE(runBurnish({"edit", scratch.path("a.obj"), scratch.path("b.obj"), "--set", "shininess=9"}).status, 0);
        QCOMPARE(scratch.read("all.mtl").count("Ns 9"), 2);
    }

    static void aDryRunPrintsAUnifiedDiffAndWritesNothing()
    {
        const Scratch scratch;
        const Outcome outcome =
            runBurnish({"edit", writeModel(scratch, "a", {"steel"}), "--set", "shininess=9", "--dry-run"});
        QCOMPARE(outcome.status, 0);
        QVERIFY(outcome.output.startsWith("--- "));
        QVERIFY2(outcome.output.endsWith(
                     "a.mtl\n@@ -1,4 +1,4 @@\n newmtl steel\n Kd 0.5 0.5 0.5\n Ks 1 1 1\n-Ns 20\n+Ns 9\n"),
                 outcome.output);
        QVERIFY(scratch.read("a.mtl").contains("Ns 20"));
    }

    static void aDescriptionWithoutColorsOrVisualsIsPassedOver()
    {
        const Scratch scratch;
        const QByteArray bare = "<robot><link name='a'/></robot>";
        writeModel(scratch, "a", {"steel"});
        scratch.write("bare.urdf", bare);
        scratch.write("package.xml", "<package/>");
        QCOMPARE(runBurnish({"edit", scratch.path({}), "--set", "diffuse=0,1,0"}).status, 0);
        QCOMPARE(scratch.read("bare.urdf"), bare);
        QCOMPARE(runBurnish({"edit", scratch.path("bare.urdf"), "--set", "diffuse=0,1,0"}).status, 1);
    }

    static void oneCommandRecolorsARobotAndTheMeshesBesideIt()
    {
        const Robots robots;
        QCOMPARE(runBurnish({"edit", robots.path({}), "--where", "diffuse=0,0,1", "--set", "diffuse=1,0,1"}).status, 0);
        QCOMPARE(robots.changedLines(),
                 QStringList({"fin.mtl: Kd 1 0 1", "flag.dae: <diffuse><color>1 0 1 1</color></diffuse>"}));
    }
};

BURNISH_SUITE(ManyFilesTest);

} // namespace burnish::test

#include "many_files_test.moc"
