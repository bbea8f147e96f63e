#include "tests/support/program.h"
#include "tests/support/ray_caster.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"

#include <QLabel>
#include <QOpenGLWidget>
#include <QSignalSpy>

namespace burnish::test {
namespace {

QImage paneOf(User& user, int pane)
{
    const QSize size = user.viewport().paneSize();
    return user.picture().copy(pane * size.width(), 0, size.width() - 1, size.height());
}

View viewOf(User& user)
{
    return user.document().stage().view(user.viewport().paneAspect());
}

} // namespace

class ViewportTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void startsWithPhongBesideBlinnPhong()
    {
        User user;
        QCOMPARE(user.document().scene().panes, (std::vector{paneFor("phong"), paneFor("blinn-phong")}));
        QVERIFY(paneOf(user, 0) != paneOf(user, 1));
        user.choose("pane2", "Phong");
        QCOMPARE(paneOf(user, 0), paneOf(user, 1));

        user.clickButton("Single");
        QCOMPARE(user.find("pane2"), nullptr);
        QCOMPARE(user.viewport().paneSize(), user.viewport().size());
        user.clickButton("Side by Side");
        QCOMPARE(paneOf(user, 0), paneOf(user, 1));
    }

    static void aPaneSaysWhenItsSwitchesDiffer()
    {
        User user;
        const QImage plain = user.picture();
        user.clickButton("Edit this pane's switches");
        user.choose("model", "Blinn-Phong");
        QCOMPARE(paneOf(user, 0), paneOf(user, 1));
        VERIFY_CONTAINS(user.control<QLabel>("pane1").text(), "modified");
        QCOMPARE(user.find<QLabel>("subject")->text(), "Pane 1: Phong (modified: Model Blinn-Phong)");
        VERIFY_CONTAINS(user.editorOf("gate").toolTip(), "Cuts the highlight off");
        user.choose("convention", "Phong");
        QCOMPARE(user.control<QLabel>("pane1").text(), "");
        QCOMPARE(user.picture(), plain);
    }

    static void aPaneSaysWhatItsRendererLacks()
    {
        User user;
        user.choose("pane2", "Qt 3D");
        VERIFY_CONTAINS(user.find("lacks")->toolTip(), "shadows");
        user.tick("light.shadow");
        user.select("materials", 0);
        QCOMPARE(user.find("lacks"), nullptr);
        user.type("opacity", "0.5");
        user.willPress("OK");
        user.clickButton("What this renderer lacks");
        QCOMPARE(user.lastMessage(), "Qt 3D will not look like this pane, since it does not have opacity.");
    }

    static void theMouseMovesOneCameraForAllPanes()
    {
        User user({"builtin:knot", {paneFor("phong"), paneFor("phong")}});
        const QImage framed = user.picture();
        const View start = viewOf(user);
        const double distance = glm::distance(start.position, start.target);

        for (const auto& [button, modifier] :
             {std::pair(Qt::MiddleButton, Qt::NoModifier), std::pair(Qt::LeftButton, Qt::ShiftModifier)}) {
            drag(user.viewport(), {100, 100}, {160, 100}, button, modifier);
            COMPARE_NEAR(
                viewOf(user).target,
                -start.axes()[0] * start.heightAtTarget() * 60.0 / static_cast<double>(user.viewport().height()), 1e-9);
            turnWheel(user.viewport(), 2);
            QVERIFY(glm::distance(viewOf(user).position, viewOf(user).target) < 0.9 * distance);
            QVERIFY(user.picture() != framed);
            user.press(Qt::Key_F);
            QCOMPARE_LE(shareOfWrongPixels(user.picture(), framed), 1e-4);
        }

        drag(user.viewport(), {100, 100}, {160, 130});
        QVERIFY(viewOf(user).position.x < start.position.x && viewOf(user).position.y > start.position.y);
        COMPARE_NEAR(glm::distance(viewOf(user).position, start.target), distance, 1e-9);
        QCOMPARE(paneOf(user, 0), paneOf(user, 1));
        QVERIFY(!user.window().isWindowModified());
    }

    static void oneClickStandsAZUpModelUpright()
    {
        const Scratch scratch;
        User user({scratch.write("tower.obj", "v 0 0 0\nv 1 0 0\nv 0 0 9\nf 1 2 3")});
        const QImage lying = user.picture();
        user.clickButton("Z Up");
        QVERIFY(user.picture() != lying);
        QVERIFY(user.document().stage().worldBounds().size().y > 1.9);
    }

    static void drawsOnlyWhenSomethingChanged()
    {
        User user;
        user.picture();
        const RenderCounts atRest = user.counts();
        user.select("lights", 0);
        QTest::mouseMove(&user.viewport());
        user.window().update();
        QCoreApplication::processEvents();
        user.picture();
        QCOMPARE(user.counts().samples, atRest.samples);
        user.type("light.intensity", "0.5");
        user.picture();
        QCOMPARE(user.counts().samples, atRest.samples + 1 + defaultSamples);
    }

    static void anOrbitOrALightMakesNoPassOverTheMaterials()
    {
        const Scratch scratch;
        User user({writeTwoSquares(scratch)});
        user.trigger("Before and After");
        user.select("lights", 0);
        user.picture();
        const RenderCounts before = user.counts();
        drag(user.viewport(), {20, 20}, {80, 60}, Qt::LeftButton, {}, [&] { user.picture(); });
        user.type("light.intensity", "0.5");
        user.picture();
        QCOMPARE_GT(user.counts().samples, before.samples);
        QCOMPARE(user.counts().materialScans, before.materialScans);
    }

    static void anIdleWindowPaintsNothing()
    {
        User user;
        user.picture();
        user.window().repaint(); // Anything that was still to be painted.
        QCoreApplication::processEvents();
        const std::size_t samples = user.counts().samples;
        const QSignalSpy compositions(user.window().findChild<QOpenGLWidget*>(), &QOpenGLWidget::frameSwapped);
        QTest::qWait(1000); // The test watches this idle time. A slow machine cannot fail by it.
        QCOMPARE(compositions.count(), 0);
        QCOMPARE(user.counts().samples, samples);
        tapKey(&user.viewport(), Qt::Key_Left);
        QTRY_VERIFY(!compositions.isEmpty());
    }

    static void withoutOpenGl33ItSaysWhatToDo()
    {
        SKIP_ON_WINDOWS("The drivers there cannot be told to offer an older OpenGL.");
        if (User().viewport().frames().driver().contains("NVIDIA")) {
            QSKIP("Only Mesa's drivers can be told to offer an older OpenGL.");
        }
        QProcess editor;
        startBurnish(editor, {}, {"MESA_GL_VERSION_OVERRIDE=2.1", "DISPLAY=" + qEnvironmentVariable("DISPLAY")});
        QString errors;
        QTRY_VERIFY(errors.append(editor.readAllStandardError()).contains("needs OpenGL 3.3"));
        editor.kill();
        editor.waitForFinished();
    }
};

BURNISH_SUITE(ViewportTest);

} // namespace burnish::test

#include "viewport_test.moc"
