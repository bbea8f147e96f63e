#include "tests/support/crane.h"
#include "tests/support/suite.h"
#include "tests/support/unknown_content.h"
#include "tests/ui/user.h"

#include <QAction>
#include <QClipboard>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTextDocumentFragment>

namespace burnish::test {
namespace {

constexpr QKeyCombination saveKeys = Qt::CTRL | Qt::Key_S;

} // namespace

class SavingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void savingAnObjWritesItsMtlWithoutAQuestion()
    {
        const Scratch scratch;
        scratch.writeSquare({});
        scratch.write("lib.mtl", "newmtl paint\r\n  Kd 0 0 0\r\n");
        User user({scratch.path("model.obj")});
        for (const char* color : {"1 0 0", "0 0.5 1"}) {
            user.type("diffuse", color);
            user.press(saveKeys);
            QCOMPARE(scratch.read("lib.mtl"), "newmtl paint\r\n  Kd " + QByteArray(color) + "\r\n");
            QCOMPARE(user.status(), "Changed 1 line in " + scratch.path("lib.mtl"));
            QVERIFY(!user.window().isWindowModified());
        }
    }

    static void savingAsksAboutADeletedMaterialThatOthersHaveEdited()
    {
        const Scratch scratch;
        const QString model = writeMarkedModel(scratch, "glb");
        User user({model});
        user.trigger("Delete Material");
        addMark(model, "oak", 99);
        user.willPress("Keep Theirs");
        user.press(saveKeys);
        VERIFY_CONTAINS(user.lastMessage(), "oak, The material: yours is deleted, and theirs is edited");
        VERIFY_CONTAINS(materialTextOf(model), "keep99");
        QVERIFY(!user.window().isWindowModified());
    }

    static void anEditedMaterialThatIsRenamedOnDiskStaysUnsaved()
    {
        const Scratch scratch;
        const QString model = writeMarkedModel(scratch, "dae");
        User user({model});
        user.type("shininess", "7");
        replaceInMaterialText(model, R"(name="oak")", R"(name="ash")");
        QTRY_COMPARE(user.document().stage().materials.front().name, "ash");
        QVERIFY(user.window().isWindowModified());
        user.press(saveKeys);
        QCOMPARE(materialIn(model, "ash").shininess, 7);
    }

    static void undoShowsANameAsText()
    {
        User user({"builtin:cube"});
        Material material = user.document().stage().materials.front();
        material.shininess = 7;
        user.document().editMaterials("Assign <h1>N&N</h1>", {{0, material}});
        const QList<QAction*> actions = user.window().findChildren<QAction*>();
        const QAction& undo = **std::ranges::find(actions, QString("Undo"), &QAction::iconText);
        QCOMPARE(undo.text(), "Undo Assign <h1>N&&N</h1>");
        QCOMPARE(QTextDocumentFragment::fromHtml(undo.toolTip()).toPlainText(), "Undo Assign <h1>N&N</h1>");
    }

    static void aGltfSaysWhatOthersSeeAndShowsItsChanges()
    {
        const Scratch scratch;
        User user({scratch.write("crane.gltf", craneText("crane.gltf"))});
        VERIFY_CONTAINS(user.editorOf("ambient").toolTip(), "glTF has no ambient colour");
        user.type("shininess", "30");
        QString listed;
        user.willAnswer([&](QWidget& dialog) { listed = dialog.findChild<QPlainTextEdit*>()->toPlainText(); });
        user.willPress("Write");
        user.trigger("Show Changes…");
        VERIFY_CONTAINS(listed.simplified(), R"(paint 18 − "roughnessFactor": 0.30 18 + "roughnessFactor": 0.5)");
        QCOMPARE(materialIn(scratch.path("crane.gltf"), "paint").shininess, 30);
        QVERIFY(!user.window().isWindowModified());
    }

    static void closingSavesTheLightsWithTheMaterials()
    {
        const Scratch scratch;
        User user({scratch.writeSquare("Ks 1")});
        user.type("shininess", "5");
        user.select("lights", 0);
        user.type("light.intensity", "3");
        user.willPress("Save");
        QVERIFY(user.window().close());
        VERIFY_CONTAINS(user.lastMessage(), "go into model.bscene");
        VERIFY_CONTAINS(scratch.read("lib.mtl"), "Ns 5");
        QCOMPARE(opened(scratch.path("model.bscene")).stage.scene.lights[0].intensity, 3);
    }

    static void aSceneShowsItsChangesAndWritesThemToTheMtl()
    {
        const Scratch scratch;
        scratch.writeSquare("Ns 1\n");
        User user({scratch.write("a.bscene", R"({"format": "burnish-scene", "version": 1, "model": "model.obj",
                                                 "materials": {"*": {"shininess": 2}}})")});
        QString listed;
        user.willAnswer([&](QWidget& dialog) { listed = dialog.findChild<QPlainTextEdit*>()->toPlainText(); });
        user.willPress("Write");
        user.trigger("Show Changes…");
        VERIFY_CONTAINS(listed, "paint\n    2 − Ns 1\n    2 + Ns 2\n");
        VERIFY_CONTAINS(scratch.read("lib.mtl"), "newmtl paint\nNs 2\n");
        QCOMPARE(user.document().path(), scratch.path("a.bscene"));
    }

    static void anObjWithoutAnMtlIsOfferedAnExportOnce()
    {
        const Scratch scratch;
        User user({scratch.write("bare.obj", squareVertices + squareFace)});
        user.type("shininess", "5");
        user.willPress("Export OBJ…");
        user.willChooseFile(scratch.path("dressed"));
        user.press(saveKeys);
        VERIFY_CONTAINS(user.lastMessage(), "No MTL defines this material");
        QVERIFY(!user.window().isWindowModified());
        user.type("shininess", "6");
        user.press(saveKeys);
        QCOMPARE(opened(scratch.path("dressed.obj")).stage.materials[0].shininess, 6);
        QCOMPARE(scratch.read("bare.obj"), squareVertices + squareFace);
    }

    static void anObjWithoutAnMtlGetsOneIfTheUserAgrees()
    {
        const Scratch scratch;
        User user({scratch.write("bare.obj", squareVertices + squareFace)});
        user.type("shininess", "5");
        user.willPress("Add to the MTL");
        user.press(saveKeys);
        QCOMPARE(scratch.read("bare.obj"), "mtllib bare.mtl\n" + squareVertices + "usemtl default\n" + squareFace);
        user.type("shininess", "6");
        user.press(saveKeys);
        QCOMPARE(user.status(), "Changed 1 line in " + scratch.path("bare.mtl"));
    }

    static void aChangeOnDiskShowsAndKeepsTheEdits()
    {
        const Scratch scratch;
        scratch.writeImage("a.png", stripes({Qt::white}));
        User user({scratch.writeSquare("illum 0\nKd 1 0 0\nmap_Kd a.png\n")});
        user.select("lights", 0);
        user.type("light.intensity", "3");
        drag(user.viewport(), {100, 100}, {110, 105});
        const Scene scene = user.document().scene();
        scratch.write("lib.mtl", "newmtl paint\nillum 0\nKd 1 1 0\nmap_Kd a.png\n");
        QTRY_COMPARE(user.centreOfPane(), Color(1, 1, 0));
        scratch.writeImage("a.png", stripes({Qt::cyan}));
        QTRY_COMPARE(user.centreOfPane(), Color(0, 1, 0));

        scratch.write("lib.mtl", "newmtl paint\nillum 0\nKd 0");
        QTRY_VERIFY(user.status().contains("lib.mtl looks half written"));
        QCOMPARE(user.centreOfPane(), Color(0, 1, 0));
        user.press(Qt::Key_F5);
        QTRY_COMPARE(user.centreOfPane(), Color(0));
        QCOMPARE(user.document().scene(), scene);
    }

    static void aHalfWrittenFileIsNotSavedOver()
    {
        const Scratch scratch;
        const QByteArray whole = "newmtl a\nKs 1\nNs 1\nnewmtl b\nNs 2\n";
        User user({scratch.write("lib.mtl", whole)});
        user.type("shininess", "9");
        scratch.write("lib.mtl", whole.chopped(8));
        user.willPress("OK");
        user.press(Qt::CTRL | Qt::Key_S);
        VERIFY_CONTAINS(user.lastMessage(), "looks half written, so nothing was saved");
        QCOMPARE(scratch.read("lib.mtl"), whole.chopped(8));

        QFile writer(scratch.path("lib.mtl"));
        QVERIFY(writer.open(QIODevice::Append | QIODevice::Unbuffered));
        writer.write(whole.last(8));
        user.willPress("OK");
        user.press(Qt::CTRL | Qt::Key_S);
        VERIFY_CONTAINS(user.lastMessage(), "still writing");
        writer.close();
        user.press(Qt::CTRL | Qt::Key_S);
        QCOMPARE(scratch.read("lib.mtl"), QByteArray(whole).replace("Ns 1", "Ns 9"));
    }

    static void raisingAShininessOfZeroGivesAHighlight()
    {
        const Scratch scratch;
        User user({scratch.write("lib.mtl", "newmtl a\nKs 1\nNs 0\nillum 2\n")});
        user.type("shininess", "40");
        user.press(Qt::CTRL | Qt::Key_S);
        QCOMPARE(scratch.read("lib.mtl"), "newmtl a\nKs 1\nNs 40\nillum 2\n");
    }

    static void aSceneKeepsItsCommentsThroughSeveralSaves()
    {
        const Scratch scratch;
        User user({scratch.write("s.bscene", "// Mine.\n" + sceneText(R"("model": "builtin:cube")"))});
        for (const int shininess : {5, 6}) {
            user.type("shininess", QString::number(shininess));
            user.press(Qt::CTRL | Qt::Key_S);
            QCOMPARE(opened(scratch.path("s.bscene")).stage.materials[0].shininess, shininess);
            QVERIFY(scratch.read("s.bscene").startsWith("// Mine.\n"));
        }
    }

    static void typingInAGuessedValueWritesIt()
    {
        const Scratch scratch;
        scratch.writeImage("map.png", stripes({Qt::red}));
        User user({scratch.writeSquare("Kd 0 0 0\nmap_Kd map.png\nd 0\n")});
        user.type("opacity", "1");
        QVERIFY(user.window().isWindowModified());
        user.press(saveKeys);
        QCOMPARE(scratch.read("lib.mtl"), "newmtl paint\nKd 0 0 0\nmap_Kd map.png\nd 1\n");
        user.type("diffuse", "1");
        user.press(saveKeys);
        QCOMPARE(scratch.read("lib.mtl"), "newmtl paint\nKd 1 1 1\nmap_Kd map.png\nd 1\n");
        QVERIFY(!user.window().isWindowModified());
    }

    static void exportImageNeitherSuggestsNorReplacesATexture()
    {
        const Scratch scratch;
        const QString texture = scratch.writeImage("model.png", stripes({Qt::red}));
        const QByteArray before = scratch.read("model.png");
        User user({scratch.writeSquare("map_Kd model.png\n")});
        user.willPress("OK");
        user.willPress("Save");
        user.press(Qt::CTRL | Qt::Key_E);
        QVERIFY(QFile::remove(scratch.path("model-export.png")));

        user.willPress("OK");
        user.willChooseFile(texture);
        user.willPress("Replace");
        user.willPress("OK");
        user.press(Qt::CTRL | Qt::Key_E);
        VERIFY_CONTAINS(user.lastMessage(), "uses it as a map");
        QCOMPARE(scratch.read("model.png"), before);
    }

    static void theSelectionFollowsItsMaterialThroughAReload()
    {
        const Scratch scratch;
        User user({scratch.write("lib.mtl", "newmtl a\nnewmtl b\nKd 0 1 0\nillum 0\n")});
        user.select("materials", 1);
        scratch.write("lib.mtl", "newmtl b\nKd 0 0 1\nillum 0\n");
        QTRY_COMPARE(user.centreOfPane(), Color(0, 0, 1));
        QCOMPARE(user.find<QLabel>("subject")->text(), "b");
        user.type("diffuse", "1");
        QCOMPARE(user.centreOfPane(), Color(1));
    }

    static void savingAsksOnlyAboutAValueThatBothChanged()
    {
        const Scratch scratch;
        User user({scratch.write("lib.mtl", "newmtl a\nKs 1\nNs 1\nd 1\n")});
        user.type("shininess", "2");
        scratch.write("lib.mtl", "newmtl a\nKs 1\nNs 1\nd 0.5\n# theirs\n");
        user.press(saveKeys);
        QCOMPARE(scratch.read("lib.mtl"), "newmtl a\nKs 1\nNs 2\nd 0.5\n# theirs\n");

        user.type("shininess", "3");
        user.type("opacity", "0.75");
        scratch.write("lib.mtl", "newmtl a\nKs 1\nNs 4\nd 0.5\n");
        user.willPress("Keep Theirs");
        user.press(saveKeys);
        VERIFY_CONTAINS(user.lastMessage(), "a, Shininess: yours is 3, and theirs is 4");
        QCOMPARE(scratch.read("lib.mtl"), "newmtl a\nKs 1\nNs 4\nd 0.75\n");
    }

    static void aPresetOfOneMaterialLeavesTheOthersUnsaved()
    {
        const Scratch scratch;
        User user({"builtin:row"});
        user.type("shininess", "5");
        user.select("materials", 1);
        user.willPress("Save as File…");
        user.willChooseFile(scratch.path("second"));
        user.press(Qt::CTRL | Qt::SHIFT | Qt::Key_P);
        QCOMPARE(scratch.entries(), QStringList{"second.bmat"});
        QVERIFY(user.window().isWindowModified());
    }

    static void aFailedSaveKeepsTheEdits()
    {
        const Scratch scratch;
        User user({scratch.writeSquare("Ks 1")});
        user.type("shininess", "2");
        QVERIFY(QFile::remove(scratch.path("lib.mtl")) && QDir().mkdir(scratch.path("lib.mtl")));
        user.willPress("OK");
        user.press(saveKeys);
        VERIFY_CONTAINS(user.lastMessage(), "lib.mtl: This is a folder");
        QVERIFY(user.window().isWindowModified());

        QVERIFY(QDir().rmdir(scratch.path("lib.mtl")));
        user.press(saveKeys);
        QCOMPARE(opened(scratch.path("model.obj")).stage.materials[0],
                 (Material{.name = "paint", .specular = Color(1), .shininess = 2}));
    }

    static void aMovedModelIsLocated()
    {
        const Scratch scratch;
        const QString model = scratch.writeSquare("illum 0");
        User user({scratch.write("scenes/a.bscene", R"({"format": "burnish-scene", "version": 1, "model": "gone.obj",
                                                        "materials": {"paint": {"diffuse": [0, 0, 1]}}})")});
        user.willChooseFile(model);
        QTest::mouseClick(user.find<QPushButton>("locate"), Qt::LeftButton);
        user.waitForLoad();
        QCOMPARE(user.centreOfPane(), Color(0, 0, 1));
        user.press(saveKeys);
        VERIFY_CONTAINS(scratch.read("scenes/a.bscene"), R"("model": "../model.obj")");
    }

    static void theMenuExportsAndCopiesCode()
    {
        const Scratch scratch;
        User user;
        user.type("shininess", "7");
        user.trigger("OpenGL Calls");
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "GL_SHININESS, 7.0f");
        user.willChooseFile(scratch.path("ball"));
        user.willPress("OK");
        user.trigger("GLB…");
        VERIFY_CONTAINS(user.lastMessage(), "an approximation");
        QCOMPARE(opened(scratch.path("ball.glb")).stage.materials, user.document().stage().materials);
    }
};

BURNISH_SUITE(SavingTest);

} // namespace burnish::test

#include "saving_test.moc"
