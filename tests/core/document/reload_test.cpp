#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/document/document.h"
#include "core/document/file_watch.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QSignalSpy>

namespace burnish::test {
namespace {

void reload(Document& document, const QStringList& changed = {})
{
    document.reload(reopenFile(document.file(), changed, {}));
}

void setOpacity(Document& document, double opacity, std::size_t index = 0)
{
    Material material = document.stage().materials[index];
    material.opacity = opacity;
    document.editMaterials("Change", {{index, material}});
}

QByteArray objWith(const QByteArrayList& materials)
{
    QByteArray text = "mtllib lib.mtl\n" + squareVertices;
    for (const QByteArray& name : materials) {
        text += "usemtl " + name + '\n' + squareFace;
    }
    return text;
}

} // namespace

class ReloadTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void keepsTheMeshTheViewAndTheEdits()
    {
        const Scratch scratch;
        Document document(opened(scratch.writeSquare("Ns 1")));
        const std::shared_ptr<const Model> model = document.stage().model;
        setOpacity(document, 0.5);
        document.setPose({.position = glm::dvec3(1, 2, 3)});
        scratch.writeSquare("Ns 2");
        reload(document, {scratch.path("lib.mtl")});
        QCOMPARE(document.stage().model, model);
        QCOMPARE(document.scene().camera.position, glm::dvec3(1, 2, 3));
        QCOMPARE(document.stage().materials[0].opacity, 0.5);
        QVERIFY(document.conflicts().empty());

        document.undoStack().undo();
        QCOMPARE(document.stage().materials[0].shininess, 2);
        QVERIFY(!document.isModified());
    }

    static void editsFollowTheirMaterialWhereverItGoes()
    {
        const Scratch scratch;
        scratch.write("lib.mtl", "newmtl a\nnewmtl b\nnewmtl c\n");
        const QString path = scratch.write("model.obj", objWith({"a", "b"}));
        Document document(opened(path));
        setOpacity(document, 0.5, 1);
        scratch.write("model.obj", objWith({"c"}));
        reload(document, {path});
        QCOMPARE(document.stage().materials[0].opacity, 1);
        QCOMPARE(document.stage().materials[2], (Material{.name = "b", .specular = Color(0), .opacity = 0.5}));

        reload(document, {scratch.write("lib.mtl", "newmtl a\nnewmtl c\n")});
        VERIFY_CONTAINS(warningsIn(document.report()), "\"b\": The model no longer has it");

        scratch.write("lib.mtl", "newmtl a\nnewmtl b\nnewmtl c\n");
        scratch.write("model.obj", objWith({"b", "c", "a"}));
        reload(document, {path});
        QCOMPARE(document.stage().materials[0].opacity, 0.5);
        document.undoStack().undo();
        QCOMPARE(document.stage().materials, opened(path).stage.materials);
    }

    static void aConflictLastsUntilItIsSettled()
    {
        for (const auto& [outcome, expected] :
             {std::pair(Merge::Outcome::OursWins, 0.5), std::pair(Merge::Outcome::TheirsWins, 0.25)}) {
            const Scratch scratch;
            Document document(opened(scratch.writeSquare("d 1")));
            setOpacity(document, 0.5);
            scratch.writeSquare("d 0.25");
            reload(document);
            reload(document);
            QCOMPARE(document.stage().materials[0].opacity, 0.5);
            QCOMPARE(document.conflicts().size(), 1U);
            QCOMPARE(document.conflicts()[0].theirs, "0.25");
            document.resolveConflicts(outcome);
            reload(document);
            QVERIFY(document.conflicts().empty());
            QCOMPARE(document.stage().materials[0].opacity, expected);
        }
    }

    static void aSceneIsMergedLightByLight()
    {
        const Scratch scratch;
        Document document(opened(scratch.write("a.bscene", sceneText(R"("lights": [{}])"))));
        Scene scene = document.scene();
        scene.lights[0].intensity = 2;
        document.editScene("Change", scene);
        scratch.write("a.bscene", sceneText(R"("lights": [{}, {"name": "new"}], "ambient": 1, "theirs": 7)"));
        reload(document);
        QVERIFY(document.conflicts().empty());
        QCOMPARE(document.scene().lights, (std::vector<Light>{{.intensity = 2}, {.name = "new"}}));
        document.undoStack().undo();
        QCOMPARE(document.scene(), opened(document.path()).stage.scene);
    }

    static void whatIsGoneOrBrokenKeepsItsLastGoodState()
    {
        const Scratch scratch;
        const QString image = scratch.writeImage("a.png", stripes({Qt::red}));
        Document document(opened(scratch.writeSquare("Ns 7\nmap_Kd a.png")));
        const MaterialList before = document.stage().materials;
        reload(document, {scratch.write("a.png", scratch.read("a.png").left(40)), scratch.write("lib.mtl", {})});
        QCOMPARE(document.stage().materials, before);
        QCOMPARE(document.stage().images[image].pixels().pixelColor(0, 0), Qt::red);
        VERIFY_CONTAINS(warningsIn(document.report()), "keeps its last values");
    }

    static void aSceneWithoutItsModelKeepsItsEdits()
    {
        const Scratch scratch;
        const QString path =
            scratch.write("a.bscene", sceneText(R"("model": "gone.obj", "materials": {"paint": {"shininess": 32}})"));
        VERIFY_CONTAINS(refusalOf([&] { opened(path); }), "The scene's model cannot be opened");
        Document document(openFile(path, {}, MissingModel::UsePlaceholder));
        setOpacity(document, 0.5);
        SceneFile work = sceneFileOf(document.stage());
        QCOMPARE(work.scene.model, scratch.path("gone.obj"));

        work.scene.model = scratch.writeSquare("Ns 5\nKa 1");
        document.reload(openForWork(path, work, {}));
        reload(document);
        QCOMPARE(document.stage().materials[0],
                 (Material{.name = "paint", .ambient = Color(1), .specular = Color(0), .opacity = 0.5}));
        QCOMPARE(document.scene().model, scratch.path("model.obj"));
        QVERIFY(document.isSceneModified());
    }

    static void theWatchSeesEveryWayOfSaving()
    {
        const Scratch scratch;
        const QString path = scratch.write("lib.mtl", "newmtl a\n");
        FileWatch watch;
        watch.watch({path, scratch.path("later.png")});
        connect(&watch, &FileWatch::changed, &watch, &FileWatch::accept);
        QSignalSpy changes(&watch, &FileWatch::changed);
        const std::vector<std::function<void()>> ways{
            [&] { writeAtomically(path, "newmtl b\n"); }, [&] { writeAtomically(path, "newmtl c\n"); },
            [&] { scratch.write("lib.mtl", "newmtl d\n"); }, [&] { scratch.write("later.png", "x"); },
            [&] { QFile::remove(path); }};
        for (const std::function<void()>& change : ways) {
            change();
            QVERIFY(changes.wait(30'000));
        }
        QCOMPARE(changes.size(), std::ssize(ways));
    }

    static void aFileThatIsReplacedAtOnceHasAnotherStamp()
    {
        const Scratch scratch;
        for (int round = 0; round < 20; ++round) {
            const QString path = scratch.write("lib.mtl", "newmtl a\n");
            const QString other = scratch.write("new.mtl", "newmtl b\n");
            const FileStamp before = FileStamp::of(path);
            QVERIFY(QFile::remove(path) && QFile::rename(other, path));
            QVERIFY(FileStamp::of(path) != before);
        }
    }

    static void theWatchOutlivesItsFolder()
    {
        SKIP_ON_WINDOWS("A folder cannot be removed there while one inside it is watched.");
        const Scratch scratch;
        const QString path = scratch.write("models/chair/lib.mtl", "newmtl a\n");
        FileWatch watch;
        watch.watch({path});
        connect(&watch, &FileWatch::changed, &watch, &FileWatch::accept);
        QSignalSpy changes(&watch, &FileWatch::changed);
        QVERIFY(QDir(scratch.path("models")).removeRecursively());
        QVERIFY(changes.wait(30'000));
        QVERIFY(!changes.wait(400)); // By now only the watches can tell of more.
        for (const char* content : {"newmtl b\n", "newmtl c\n"}) {
            scratch.write("models/chair/lib.mtl", content);
            QVERIFY(changes.wait(30'000));
        }
    }

    static void aChangeDuringALoadIsTakenIn()
    {
        const Scratch scratch;
        const QDateTime start = QDateTime::currentDateTimeUtc().addSecs(-1);
        const QString path = scratch.write("lib.mtl", "newmtl a\n");
        QCOMPARE(stampsAsRead({path}, start.addSecs(60)), stampsOf({path}));
        FileWatch watch;
        QSignalSpy changes(&watch, &FileWatch::changed);
        watch.accept(stampsAsRead({path}, start));
        QVERIFY(changes.wait(30'000));
    }

    static void theWatchWaitsForAHalfWrittenFile()
    {
        const Scratch scratch;
        const QString path = scratch.write("lib.mtl", "newmtl a\nKd 1 1 1\n");
        FileWatch watch;
        watch.watch({path});
        QSignalSpy changes(&watch, &FileWatch::changed);
        QSignalSpy cuts(&watch, &FileWatch::cutShort);
        scratch.write("lib.mtl", "newmtl a\nKd 0");
        QVERIFY(cuts.wait(30'000));

        QFile writer(path);
        QVERIFY(writer.open(QIODevice::WriteOnly | QIODevice::Unbuffered));
        writer.write("newmtl a\n");
        QVERIFY(!changes.wait(600));
        QCOMPARE(changes.size(), 0);
        writer.close();
        QVERIFY(changes.wait(30'000));
    }
};

BURNISH_SUITE(ReloadTest);

} // namespace burnish::test

#include "reload_test.moc"
