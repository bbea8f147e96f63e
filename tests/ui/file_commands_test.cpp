#include "tests/support/program.h"
#include "tests/support/samples.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/shell/menus.h"

#include <QFileOpenEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QPushButton>
#include <QToolButton>
#include <QTreeWidget>

#include <csignal>

namespace burnish::test {

class FileCommandsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void opensByDialogAndByDrop()
    {
        const Scratch scratch;
        User user;
        user.open(scratch.writeSquare("Kd 0 0.4 0\nillum 0"));
        QCOMPARE(user.centreOfPane(1), Color(0, 0.4, 0));
        QCOMPARE(user.window().windowTitle(), "model.obj[*]");

        dropFile(user.window(), sourcePath("tests/cases/import/fbx-transparency-factor/model.fbx"));
        user.waitForLoad();
        QCOMPARE(user.document().stage().materials[0].opacity, 0.25);
        QVERIFY(user.centreOfPane().r > user.centreOfPane().b);
    }

    static void aFileThatAssimpReadsIsNotSavedInPlace()
    {
        const Scratch scratch;
        User user({scratch.writeSquare("Kd 0 0.4 0\n")});
        const QByteArray library = scratch.read("lib.mtl");
        QCOMPARE(user.find<QLabel>("importer"), nullptr);
        user.trigger("Reopen with Assimp");
        user.waitForLoad();
        VERIFY_CONTAINS(user.find<QLabel>("importer")->text(), "not saved in place");
        QCOMPARE(user.document().stage().materials[0].diffuse, Color(0, 0.4, 0));

        user.type("diffuse", "0.2 0.4 1");
        user.willPress("Cancel");
        user.press(Qt::CTRL | Qt::Key_S);
        VERIFY_CONTAINS(user.lastMessage(), "Assimp has read this file");
        QCOMPARE(scratch.read("lib.mtl"), library);

        user.press(Qt::CTRL | Qt::Key_Z);
        user.trigger("Reopen with Burnish");
        user.waitForLoad();
        QCOMPARE(user.find<QLabel>("importer"), nullptr);
    }

    static void aPresetOutlivesTheWindowAndFitsAnotherModel()
    {
        const Scratch scratch;
        {
            User user({scratch.writeSquare("illum 0")});
            user.type("diffuse", "0.2 0.4 1");
            user.willPress("Save as File…");
            user.willChooseFile(scratch.path("sky"));
            user.press(Qt::CTRL | Qt::SHIFT | Qt::Key_P);
        }
        User user({"builtin:cube"});
        user.willChooseFile(scratch.path("sky.bmat"));
        user.press(Qt::CTRL | Qt::SHIFT | Qt::Key_L);
        QCOMPARE(user.centreOfPane(), Color(0.2, 0.4, 1));
        QCOMPARE(user.document().stage().materials[0].name, "default");
    }

    static void aSavedSceneReopensToTheSamePicture()
    {
        const Scratch scratch;
        QImage saved;
        {
            User user;
            user.type("shininess", "7.5");
            user.select("lights", 0);
            user.choose("light.type", "Spot");
            user.choose("pane1", "OpenGL");
            drag(user.viewport(), {100, 100}, {130, 110});
            user.willChooseFile(scratch.path("mine"));
            user.press(Qt::CTRL | Qt::Key_S);
            QCOMPARE(user.window().windowTitle(), "mine.bscene[*]");

            user.type("light.intensity", "1.5");
            QVERIFY(user.window().isWindowModified());
            user.press(Qt::CTRL | Qt::Key_S);
            QVERIFY(!user.window().isWindowModified());
            saved = user.picture();
        }
        QCOMPARE(User({scratch.path("mine.bscene")}).picture(), saved);
    }

    static void closingAsksAboutUnsavedChanges()
    {
        SKIP_ON_WINDOWS("The save is made to fail by a symbolic link, for which Qt makes a shortcut there.");
        const Scratch scratch;
        User user;
        user.type("shininess", "5");
        user.willPress("Cancel");
        QVERIFY(!user.window().close());

        // A save that fails must not let the window go either.
        user.willPress("Save");
        QFile::link(scratch.path("no/such/folder"), scratch.path("astray.bscene"));
        user.willChooseFile(scratch.path("astray.bscene"));
        user.willPress("OK");
        QVERIFY(!user.window().close());
        VERIFY_CONTAINS(user.lastMessage(), "astray.bscene: The file cannot be written");

        user.willPress("Save");
        user.willChooseFile(scratch.path("mine.bscene"));
        QVERIFY(user.window().close());
        QCOMPARE(opened(scratch.path("mine.bscene")).stage.materials[0].shininess, 5);
    }

    static void aBadFileLeavesTheDocumentAsItWas()
    {
        const Scratch scratch;
        User user;
        user.type("shininess", "5");
        const QImage before = user.picture();
        const QString markup = QSysInfo::kernelType() == "winnt" ? "&amp;" : "<b>"; // Windows forbids < in a name.
        for (const QString& path :
             {scratch.write(markup + "empty.obj", {}), scratch.write("bad.fbx", "Kaydara FBX Binary  "),
              scratch.write("bad.bmat", "[]")}) {
            user.willPress("OK");
            dropFile(user.window(), path);
            VERIFY_CONTAINS(user.lastMessage(), path + ": ");
        }
        QCOMPARE(user.picture(), before);
        QCOMPARE(user.document().undoStack().count(), 1);
    }

    static void aFileThatTheSystemHandsOverIsOpened()
    {
        const Scratch scratch;
        User user;
        QFileOpenEvent event(scratch.writeSquare({}));
        QCoreApplication::sendEvent(QCoreApplication::instance(), &event);
        QTRY_COMPARE(user.document().path(), scratch.path("model.obj"));
    }

    static void theKeyThatMinimisesOnMacOsWritesNoModel()
    {
        QCOMPARE(writeModelShortcut(QOperatingSystemVersion::Windows), Qt::CTRL | Qt::Key_M);
        QVERIFY(writeModelShortcut(QOperatingSystemVersion::MacOS).key() != Qt::Key_M);
    }

    static void theWindowWorksDuringALoadWhichCanBeCancelled()
    {
        SKIP_ON_WINDOWS("The test holds the child process up with a signal.");
        const Scratch scratch;
        User user;
        dropFile(user.window(), scratch.write("large.stl", largeTextStl()));
        const QList<qint64> children = awaitChildrenOf(QCoreApplication::applicationPid());
        QVERIFY(!children.isEmpty());
#ifndef Q_OS_WIN
        kill(static_cast<pid_t>(children.front()), SIGSTOP); // The load then lasts for as long as the test needs.
#endif
        user.type("emissive", "1");
        QCOMPARE(user.centreOfPane(), Color(1));
        user.clickButton("Cancel");
        QCOMPARE(user.find("cancelLoad"), nullptr);
        QTRY_COMPARE(childrenOf(QCoreApplication::applicationPid()), QList<qint64>());
        QCOMPARE(user.document().path(), "builtin:ball");
    }

    static void aNameThatIsBeingTypedDoesNotReachTheNextFile()
    {
        User user;
        user.select("lights", 0);
        auto* list = user.find<QListView>("lights");
        list->edit(list->currentIndex());
        list->findChild<QLineEdit*>()->setText("Typed");
        user.document().replace(opened("builtin:cube"));
        QCOMPARE(user.document().scene().lights, Scene().lights);
    }

    static void exportsThePictureOnShow()
    {
        const Scratch scratch;
        User user({"builtin:torus", {paneFor("threejs")}});
        const QImage shown = user.picture();
        user.willPress("OK");
        user.willChooseFile(scratch.path("picture"));
        user.press(Qt::CTRL | Qt::Key_E);
        QCOMPARE(QImage(scratch.path("picture.png")), shown);
        QCOMPARE(user.picture(), shown);
    }

    static void theReportSelectsAMaterialAndLocatesImages()
    {
        const Scratch scratch;
        scratch.write("lib.mtl", "newmtl one\nmap_Kd a.png\nillum 0\nnewmtl <i>two\nmap_Kd C:\\maps\\B.png\n");
        const QString moved = scratch.writeImage("moved/renamed.png", stripes({Qt::blue}));
        const QString other = scratch.writeImage("moved/b.png", stripes({Qt::red}));
        User user({scratch.write("model.obj", "mtllib lib.mtl\n" + squareVertices + "usemtl one\n" + squareFace +
                                                  "usemtl <i>two\nf 1 1 2\n")});
        // Two images are missing, and the checks find that the path of one is absolute.
        QTRY_COMPARE(user.find<QToolButton>("warnings")->text(), "3 warnings");

        QTreeWidget& report = *user.find<QTreeWidget>("report");
        const auto clickLine = [&](int row) {
            QTest::mouseClick(report.viewport(), Qt::LeftButton, {},
                              report.visualItemRect(report.topLevelItem(row)).center());
        };
        clickLine(1);
        QCOMPARE(user.find<QLabel>("subject")->text(), "<i>two");
        QCOMPARE(user.find<QLabel>("subject")->textFormat(), Qt::PlainText);
        VERIFY_CONTAINS(user.find<QListView>("materials")->currentIndex().data(Qt::ToolTipRole).toString(),
                        "&lt;i&gt;two");

        clickLine(0);
        user.willChooseFile(moved);
        QTest::mouseClick(user.find<QPushButton>("locate"), Qt::LeftButton);
        QCOMPARE(user.centreOfPane(), Color(0, 0, 1));
        QCOMPARE(user.document().stage().materials[1].maps[MapSlot::Diffuse].file, other);
        QTRY_COMPARE(user.find("warnings"), nullptr);
    }

    static void anMtlShowsItsSelectedMaterialOnAShape()
    {
        const Scratch scratch;
        User user({scratch.write("lib.mtl", "newmtl one\nKd 1 0 0\nillum 0\nnewmtl two\nKd 0 1 0\nillum 0\n")});
        QCOMPARE(user.centreOfPane(), Color(1, 0, 0));
        user.select("materials", 1);
        QCOMPARE(user.centreOfPane(), Color(0, 1, 0));
    }
};

BURNISH_SUITE(FileCommandsTest);

} // namespace burnish::test

#include "file_commands_test.moc"
