#include "tests/support/program.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#ifndef Q_OS_WIN
#include <sys/resource.h>
#endif

#include <csignal>

namespace burnish::test {

class WritingCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void editChangesOneLineOfAnObjsMtl()
    {
        const Scratch scratch;
        const QString path = scratch.writeSquare("Kd 0 0 0 # mine\nPr 0.3\n");
        const QByteArray model = scratch.read("model.obj");
        const Outcome outcome = runBurnish({"edit", path, "--material", "paint", "--set", "diffuse=1,0.5,0"});
        QCOMPARE(outcome.status, 0);
        QCOMPARE(outcome.output, "Changed 1 line in " + scratch.path("lib.mtl").toLocal8Bit() + '\n');
        VERIFY_CONTAINS(scratch.read("lib.mtl"), "newmtl paint\nKd 1 0.5 0 # mine\nPr 0.3\n");
        QCOMPARE(scratch.read("model.obj"), model);
        VERIFY_CONTAINS(runBurnish({"edit", scratch.path("lib.mtl"), "--set", "diffuse_source=color1"}).errors,
                        "Other programs will not see: diffuse_source");
    }

    static void editChangesASceneOrAPresetAndNotTheMtl()
    {
        const Scratch scratch;
        const QString model = scratch.writeSquare("Ns 1");
        const QByteArray library = scratch.read("lib.mtl");
        for (const QString& path : {scratch.path("a.bscene"), scratch.path("a.bmat")}) {
            QCOMPARE(runBurnish({"export", model, "-o", path, "--set", "opacity=0.5"}).status, 0);
            QCOMPARE(runBurnish({"edit", path, "--set", "shininess=9"}).status, 0);
            QCOMPARE(opened(path).stage.materials[0],
                     (Material{.name = "paint", .specular = Color(0), .shininess = 9, .opacity = 0.5}));
        }
        QCOMPARE(scratch.read("lib.mtl"), library);
    }

    static void whatCannotBeWrittenIsRefusedWithAWayOut()
    {
        const Scratch scratch;
        const QString two = scratch.write("two.mtl", "newmtl a\nnewmtl b\n");
        const std::vector<std::pair<QStringList, QString>> calls{
            {{"edit", scratch.write("bare.obj", squareVertices + squareFace), "--set", "shininess=1"},
             "burnish export"},
            {{"edit", "builtin:cube", "--set", "shininess=1"}, "burnish export"},
            {{"edit", two, "--material", "a", "--set", "name=c #d"}, "cannot spell the name"},
            {{"export", two, "-o", scratch.path("a.bmat")}, "Pick one with --material"},
            {{"export", two, "-o", scratch.path("no/a.obj")}, "cannot be written"}};
        for (const auto& [arguments, message] : calls) {
            const Outcome outcome = runBurnish(arguments);
            QCOMPARE(outcome.status, 1);
            VERIFY_CONTAINS(outcome.errors, message);
        }
        QCOMPARE(runBurnish({"export", two, "-o", scratch.path("a.fbx")}).status, 2);
        QCOMPARE(scratch.entries(), (QStringList{"bare.obj", "two.mtl"}));
    }

    static void exportListsItsFilesAndFollowsTheShading()
    {
        const Scratch scratch;
        QCOMPARE(runBurnish({"export", "builtin:cube", "-o", scratch.path("a.obj")}).output,
                 (scratch.path("a.obj") + '\n' + scratch.path("a.mtl") + '\n').toLocal8Bit());
        QCOMPARE(runBurnish({"export", "builtin:cube", "-o", scratch.path("a.glsl"), "--shading", "opengl"}).status, 0);
        VERIFY_CONTAINS(scratch.read("a.glsl"), "const bool perVertex = true;");
    }

    /// At a limit on the size of files, the system kills the program in mid-write, or else fails the write.
    static void aKillOrAFullDiskInMidSaveLeavesTheOldFile()
    {
        SKIP_ON_WINDOWS("Windows has no limit on the size of a process's files.");
#ifndef Q_OS_WIN
        const Scratch scratch;
        const QString path = scratch.writeSquare("Ns 1\n" + QByteArray("# Padding.\n").repeated(9000));
        const QByteArray library = scratch.read("lib.mtl");
        for (const bool kills : {true, false}) {
            QProcess process;
            process.setChildProcessModifier([kills] {
                const rlimit half{50'000, 50'000};
                const rlimit none{0, 0};
                setrlimit(RLIMIT_FSIZE, &half);
                setrlimit(RLIMIT_CORE, &none);
                std::signal(SIGXFSZ, kills ? SIG_DFL : SIG_IGN);
            });
            startBurnish(process, {"edit", path, "--set", "shininess=2"});
            QVERIFY(process.waitForFinished(120'000));
            QCOMPARE(process.exitStatus(), kills ? QProcess::CrashExit : QProcess::NormalExit);
            QVERIFY(kills || process.readAllStandardError().contains("lib.mtl: The file cannot be written"));
            QCOMPARE(scratch.read("lib.mtl"), library);
            QCOMPARE(scratch.entries(), (QStringList{"lib.mtl", "model.obj"}));
        }
#endif
    }
};

BURNISH_SUITE(WritingCommandsTest);

} // namespace burnish::test

#include "writing_commands_test.moc"
