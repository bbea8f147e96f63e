#include "core/formats/json/json.h"
#include "tests/support/program.h"
#include "tests/support/stool.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

/// One member of what `info --json` prints, without blanks and quotes.
QByteArray infoMember(const QString& key, const QStringList& arguments)
{
    const Json info = parseJson(runBurnish(QStringList{"info", "--json"} + arguments).output, "info");
    return formatJsonOnOneLine(*info.find(key)).replace(" ", "").replace("\"", "");
}

} // namespace

class PartCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void infoListsPartsPiecesAndUnusedMaterials()
    {
        const Scratch scratch;
        const QString path = writeStool(scratch);
        QCOMPARE(infoMember("parts", {path, "--assign", "legs#2", "spare"}),
                 "[{name:seat,triangles:2,materials:[wood]},{name:legs,triangles:4,materials:[wood,spare]},"
                 "{name:rail,triangles:2,materials:[wood]}]");
        QCOMPARE(infoMember("parts", {"--pieces", "--assign", "legs#2", "a", "--assign", "seat", "b", path}),
                 "[{name:seat#1,triangles:2,materials:[b]},{name:legs#1,triangles:2,materials:[wood]},"
                 "{name:legs#2,triangles:2,materials:[a]},{name:rail#1,triangles:2,materials:[wood]}]");
        QCOMPARE(infoMember("unused_materials", {path}), "[spare]");
        QVERIFY(!infoMember("materials", {path}).contains("spare"));
        QCOMPARE(infoMember("unused_materials", {scratch.path("stool.mtl")}), "[]");
    }

    static void theOptionsApplyInOneOrderWhereverTheyStand()
    {
        const Scratch scratch;
        const Outcome outcome =
            runBurnish({"edit", writeStool(scratch), "--material", "iron", "--set", "diffuse=0,0,1", "--remove-unused",
                        "--rename", "steel", "iron", "--assign", "legs", "steel"});
        QCOMPARE(outcome.status, 0);
        QCOMPARE(materialsOfFaces(scratch.read("stool.obj")), "wood iron iron iron wood");
        QVERIFY(scratch.read("stool.mtl").endsWith("# For later.\n\nnewmtl iron\nKd 0 0 1\nNi 1.4\nillum 0\n"));
    }

    static void setWithoutAMaterialLeavesTheUnusedOnes()
    {
        const Scratch scratch;
        QCOMPARE(runBurnish({"edit", writeStool(scratch), "--set", "diffuse=0,0,1"}).status, 0);
        QCOMPARE(scratch.read("stool.mtl"), QByteArray(stoolMtl).replace("Kd 1 0 0", "Kd 0 0 1"));
        QCOMPARE(runBurnish({"export", scratch.path("stool.obj"), "-o", scratch.path("wood.bmat")}).status, 0);
    }

    static void renderDrawsWhatIsAssigned()
    {
        const Scratch scratch;
        const QString picture = scratch.path("a.png");
        const auto greenShows = [&](const QStringList& options) {
            runBurnish(QStringList{"render", writeStool(scratch), "-o", picture, "--size", "64x64", "--samples", "1"} +
                       options);
            const QImage image = QImage(picture).convertToFormat(QImage::Format_RGB32);
            return std::ranges::count(std::span(reinterpret_cast<const QRgb*>(image.constBits()), std::size_t{64} * 64),
                                      qRgb(0, 255, 0)) > 0;
        };
        QVERIFY(!greenShows({}));
        QVERIFY(greenShows({"--assign", "legs", "spare"}));
    }

    static void aWrongNameIsRefusedWithTheChoicesAndNothingIsWritten()
    {
        const Scratch scratch;
        const QString path = writeStool(scratch);
        const std::vector<std::pair<QStringList, QString>> calls{
            {{"--assign", "seat", "a", "--assign", "back", "b"}, R"(no part "back". It has "seat", "legs", "rail".)"},
            {{"--assign", "legs#3", "a"},
             "no piece \"legs#3\". That part has \"legs#1\", "
             "\"legs#2\"."},
            {{"--rename", "oak", "a"}, R"(no material "oak". It has "wood", "spare".)"},
            {{"--rename", "wood", "spare"}, R"("spare" is taken. It has "wood", "spare".)"},
            {{"--assign", "seat", "two\nlines"}, "cannot spell the name"}};
        for (const auto& [options, message] : calls) {
            const Outcome outcome = runBurnish(QStringList{"edit", path} + options);
            QCOMPARE(outcome.status, 1);
            VERIFY_CONTAINS(outcome.errors, message);
        }
        QCOMPARE(runBurnish({"edit", scratch.path("stool.mtl"), "--remove-unused"}).status, 1);
        QCOMPARE(runBurnish({"edit", path, "--assign", "seat"}).status, 2);
        QCOMPARE(runBurnish({"export", path, "-o", scratch.path("a.obj"), "--up", "w"}).status, 2);
        QCOMPARE(scratch.read("stool.obj") + scratch.read("stool.mtl"), stoolObj + stoolMtl);
    }

    static void partsAndAssignmentsSurviveASceneAndExports()
    {
        const Scratch scratch;
        const QString path = writeStool(scratch);
        for (const char* name : {"out.bscene", "out.obj", "out.glb"}) {
            QCOMPARE(runBurnish({"export", path, "--assign", "legs", "steel", "-o", scratch.path(name)}).status, 0);
            QCOMPARE(infoMember("parts", {scratch.path(name)}),
                     "[{name:seat,triangles:2,materials:[wood]},{name:legs,triangles:4,materials:[steel]},"
                     "{name:rail,triangles:2,materials:[wood]}]");
        }
        QCOMPARE(runBurnish({"edit", scratch.path("out.bscene"), "--assign", "seat", "steel"}).status, 0);
        QCOMPARE(materialsOfTriangles(opened(scratch.path("out.bscene")).stage),
                 "steel steel steel steel steel steel wood wood");
        QCOMPARE(scratch.read("stool.obj"), stoolObj);
    }

    static void editsAtOnceAllLand()
    {
        const Scratch scratch;
        const QString path = writeStool(scratch);
        const QStringList parts{"seat", "legs#1", "legs#2", "rail"};
        std::array<QProcess, 4> processes;
        for (int index = 0; index < parts.size(); ++index) {
            startBurnish(processes.at(index), {"edit", path, "--assign", parts[index], QString("m%1").arg(index)});
        }
        for (QProcess& process : processes) {
            QVERIFY(process.waitForFinished(60'000) && process.exitCode() == 0);
        }
        QCOMPARE(materialsOfFaces(scratch.read("stool.obj")), "m0 m1 m2 m1 m3");
        QCOMPARE(warningsIn(opened(path).report), "");
    }
};

BURNISH_SUITE(PartCommandsTest);

} // namespace burnish::test

#include "part_commands_test.moc"
