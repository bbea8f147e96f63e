#include "tests/support/ray_caster.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/panels/plots/polar_plot.h"
#include "ui/panels/probe/probe_panel.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>
#include <QXmlStreamReader>

namespace burnish::test {

class ComparingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aWipeIsDraggedBetweenBeforeAndAfter()
    {
        const Scratch scratch;
        User user({scratch.writeSquare("Kd 1 0 0\nillum 0")});
        user.trigger("Before and After");
        user.type("diffuse", "0 0 1");
        QCOMPARE(user.centreOfPane(0), Color(1, 0, 0));
        QCOMPARE(user.centreOfPane(1), Color(0, 0, 1));

        user.clickButton("Wipe");
        QWidget& divider = *user.find("wipe");
        for (const auto& [step, color] : {std::pair(10, Color(1, 0, 0)), std::pair(-25, Color(0, 0, 1))}) {
            drag(divider, {8, 100}, {8 + step, 100});
            QCOMPARE(user.centreOfPane(), color);
        }
        user.viewport().setFocus();
        user.press(Qt::Key_X);
        QCOMPARE(user.centreOfPane(), Color(1, 0, 0));

        user.willChooseFile(scratch.path("pinned"));
        user.press(Qt::CTRL | Qt::SHIFT | Qt::Key_S);
        QCOMPARE(opened(scratch.path("pinned.bscene")).stage.scene, user.document().scene());
    }

    static void matchingShrinksTheDifferenceAndTheGainShowsWhatIsLeft()
    {
        User user({"builtin:examples/two-models"});
        user.clickButton("Difference");
        const Difference before = user.difference();
        user.press(Qt::Key_M);
        VERIFY_CONTAINS(user.status(), "Pane 2 now scales the shininess by");
        COMPARE_NEAR(user.document().scene().panes[1].shininessScale, 4, 0.1);
        const QImage faint = user.picture();
        QCOMPARE_LT(user.difference().mean, before.mean / 3);
        user.type("gain", "40");
        QVERIFY(user.picture() != faint);
        user.choose("pane2", "Phong");
        QCOMPARE(user.difference(), Difference());
    }

    static void aMaterialIsMatchedForThreeJsInOneStepAndCopiedForThatPane()
    {
        User user({.panes = {paneFor("opengl"), paneFor("threejs")}, .layout = Layout::Difference});
        const Difference before = user.difference();
        const Material old = user.document().stage().materials.front();
        user.press(Qt::SHIFT | Qt::Key_M);
        VERIFY_CONTAINS(user.status(), "fitted for pane 2");
        QCOMPARE_LT(user.difference().mean, before.mean * 0.6);
        QCOMPARE(user.document().stage().seenIn(user.document().scene().panes[0]).materials.front(), old);
        user.trigger("three.js Material");
        VERIFY_CONTAINS(user.status(), "for the three.js pane");

        user.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(user.document().stage().materials.front(), old);
        QVERIFY(!user.window().isWindowModified());
    }

    static void aTermAloneIsNoEdit()
    {
        User user;
        user.press(Qt::ALT | Qt::Key_4);
        QCOMPARE(user.centreOfPane(), Color(0));
        QVERIFY(!user.window().isWindowModified());
    }

    static void theCursorIsMirrored()
    {
        User user;
        const QPoint twin = QPoint(45, 40) + user.viewport().paneRect(1).topLeft().toPoint();
        const auto drawnThere = [&] { return user.find("compareLayer")->grab().toImage().pixel(twin); };
        const QRgb bare = drawnThere();
        hover(user.viewport(), {40, 40});
        QVERIFY(drawnThere() != bare);
    }

    static void theProbeFollowsTheMouseUntilItIsPinned()
    {
        const Scratch scratch;
        User user({writeTwoSquares(scratch)});
        user.clickButton("Probe");
        user.picture();
        const auto& panel = *user.window().findChild<ProbePanel*>();
        const auto probed = [&] { return panel.probe() ? panel.probe()->panes.at(1).material : QString(); };
        hover(user.viewport(), user.placeOf(onLeftSquare));
        QTRY_COMPARE(probed(), "left");
        QTest::mouseClick(&user.viewport(), Qt::LeftButton, {}, user.placeOf(onRightSquare));
        hover(user.viewport(), user.placeOf(onLeftSquare));
        user.type("diffuse", "0 0.2 1");
        QTRY_COMPARE(glm::ivec3(glm::round(panel.probe()->panes[0].color * 255.0)), glm::ivec3(0, 51, 255));
        QTest::mouseClick(user.find<QPushButton>("copyProbe"), Qt::LeftButton);
        VERIFY_CONTAINS(QApplication::clipboard()->text(), "Blinn-Phong: the pixel is 0, 51, 255 of 255");
    }

    static void thePlotsAreLiveAndSaved()
    {
        const Scratch scratch;
        User user;
        user.clickButton("Plots");
        user.type("shininess", "2");
        user.picture();
        auto& polar = *user.find<PolarPlot>("polarPlot");
        const QPoint foot(polar.width() / 2, polar.height() - 22);
        drag(polar, foot + QPoint(-10, -50), foot + QPoint(-52, -30));
        QCOMPARE(polar.lightAngle(), 60);
        hover(polar, foot + QPoint(0, -50));
        COMPARE_NEAR(polar.readout().at(1).section(' ', 0, 0).toDouble(), 0.25, 0.01);

        user.find<QCheckBox>("family")->click();
        user.willChooseFile(scratch.path("falloff"));
        user.trigger("Falloff as CSV…");
        QVERIFY(
            scratch.read("falloff.csv").startsWith("degrees_from_mirror,\"Phong\",\"Blinn-Phong\",\"shininess 2\","));
        VERIFY_CONTAINS(scratch.read("falloff.csv"), "\n60,0.25,0.75,0.25,");
        user.willChooseFile(scratch.path("lobe"));
        user.trigger("Lobe as SVG…");
        QXmlStreamReader reader(scratch.read("lobe.svg"));
        reader.readNextStartElement();
        VERIFY_CONTAINS(reader.readElementText(QXmlStreamReader::IncludeChildElements), "Light at 60°");
        QVERIFY(!reader.hasError());
    }

    static void anExampleOpensWithItsCaptionAndItsPanes()
    {
        User user;
        user.trigger("OpenGL, Direct3D and three.js");
        user.waitForLoad();
        VERIFY_CONTAINS(user.find<QLabel>("sceneCaption")->text(), "one material");
        QCOMPARE(user.document().scene().shownPanes().size(), 3U);
    }

    static void theWindowExportsASweep()
    {
        const Scratch scratch;
        User user({scratch.writeSquare("illum 0"), {paneFor("phong")}});
        user.willAnswer([](QWidget& dialog) { dialog.findChild<QComboBox*>()->setCurrentText("Diffuse"); });
        user.willPress("OK");
        user.willChooseFile(scratch.path("sheet"));
        user.press(Qt::CTRL | Qt::Key_E);
        const QImage sheet(scratch.path("sheet.png"));
        COMPARE_NEAR(colorAt(sheet, sheet.width() * 3 / 10, sheet.height() / 2), 0.25, 0.004);
    }
};

BURNISH_SUITE(ComparingTest);

} // namespace burnish::test

#include "comparing_test.moc"
