#include "core/render/gl/driver_lock.h"
#include "tests/support/ray_caster.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/common/look.h"
#include "ui/panels/plots/polar_plot.h"
#include "ui/panels/probe/probe_panel.h"
#include "ui/viewport/overlay.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QTextCursor>
#include <QTextDocument>
#include <QTreeWidget>
#include <QXmlStreamReader>

#include <burnish_features.h>

#include <numbers>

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
        QCOMPARE(user.control<QLabel>("pane1").text() + user.control<QLabel>("pane2").text(), "beforeafter");
        QCOMPARE(user.centreOfPane(0), Color(1, 0, 0));
        QCOMPARE(user.centreOfPane(1), Color(0, 0, 1));

        user.clickButton("Wipe");
        QWidget& divider = *user.find("wipe");
        for (const auto& [step, color] : {std::pair(10, Color(1, 0, 0)), std::pair(-25, Color(0, 0, 1))}) {
            drag(divider, {8, 100}, {8 + step, 100});
            QCOMPARE(user.centreOfPane(), color);
            const QImage bars = user.find("paneHeaders")->grab().toImage();
            const int edge = divider.geometry().center().x();
            QCOMPARE(bars.pixelColor(edge - 3, bars.height() - 1), paneColor(0));
            QCOMPARE(bars.pixelColor(edge + 3, bars.height() - 1), paneColor(1));
        }
        user.window().findChild<Overlay*>()->announce("A caption that is wide enough to lie across the divider");
        const QPoint onCaption(divider.geometry().center().x(), user.viewport().height() - 14);
        const QImage shown = [&] {
            const DriverLock lock;
            return user.viewport().grab().toImage();
        }();
        for (const int offset : {0, 1}) {
            QCOMPARE(shown.pixel(onCaption + QPoint(offset, 0)), shown.pixel(onCaption + QPoint(12, 0)));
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
        QCOMPARE(user.control<QLineEdit>("gain").text().toDouble(),
                 std::exp2(std::floor(std::log2(255.0 / user.difference().largest))));
        user.type("gain", "40");
        QVERIFY(!user.document().scene().autoGain);
        QVERIFY(user.picture() != faint);
        user.choose("pane2", "Phong");
        QCOMPARE(user.difference(), Difference());
    }

    /// The rig has no shadow, since no material could make up for one that only one pane has.
    static void aMaterialIsMatchedForThreeJsInOneStepAndCopiedForThatPane()
    {
        User user({.panes = {paneFor("opengl"), paneFor("threejs")}, .layout = Layout::Difference, .rig = LightRig()});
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

        user.trigger("Show Five Exponents");
        user.willChooseFile(scratch.path("falloff"));
        user.trigger("Save Falloff as CSV…");
        QVERIFY(
            scratch.read("falloff.csv").startsWith("degrees_from_mirror,\"Phong\",\"Blinn-Phong\",\"shininess 2\","));
        VERIFY_CONTAINS(scratch.read("falloff.csv"), "\n60,0.25,0.75,0.25,");
        user.willChooseFile(scratch.path("lobe"));
#if BURNISH_HAS_SVG
        user.trigger("Save Cut as SVG…");
        QXmlStreamReader reader(scratch.read("lobe.svg"));
        reader.readNextStartElement();
        VERIFY_CONTAINS(reader.readElementText(QXmlStreamReader::IncludeChildElements), "Light at 60°");
        QVERIFY(!reader.hasError());
#else
        user.trigger("Save Cut as PNG…");
        QVERIFY(!QImage(scratch.path("lobe.png")).isNull());
#endif
    }

    /// Over the few degrees that a sharp highlight spans, the curves of low exponents run along the top.
    static void noCurveCrossesThePlotsKey()
    {
        User user;
        user.type("shininess", "900");
        user.clickButton("Plots");
        user.find<QComboBox>("plotChooser")->setCurrentText("Falloff");
        user.picture();
        QWidget& plot = user.editorOf("falloffPlot");
        const QRect key(0, 0, plot.width(), plot.fontMetrics().height());
        const QImage alone = plot.grab().toImage();
        user.trigger("Show Five Exponents");
        QVERIFY(plot.grab().toImage() != alone);
        QCOMPARE(plot.grab(key).toImage(), alone.copy(key));
    }

    static void theEquationsMarkWhatDiffersAndFollowTheNumbers()
    {
        User user;
        user.press(Qt::SHIFT | Qt::Key_E);
        user.type("shininess", "77");
        const auto markedIn = [&](const char* name) {
            QTextDocument page;
            page.setHtml(user.find<QLabel>(name)->text());
            QString marked;
            for (QTextCursor cursor(&page); cursor.movePosition(QTextCursor::NextCharacter);) {
                marked += cursor.charFormat().background().style() == Qt::NoBrush
                              ? QString()
                              : page.characterAt(cursor.position() - 1);
            }
            return marked;
        };
        VERIFY_CONTAINS(user.find<QLabel>("equation1")->text(), "<sup>77</sup>");
        QCOMPARE(markedIn("equation1") + markedIn("equation2"), "(R·V)(N·H)");
        user.choose("pane2", "Phong, ungated");
        QCOMPARE(markedIn("equation2"), "not gated");
    }

    /// The light is 60° from the normal, and the eye is along that.
    static void theProbeGivesAnglesAndThePlotsFollowItSideBySide()
    {
        const Scratch scratch;
        User user({scratch.writeSquare("Ks 1\nNs 2")});
        Scene scene = user.document().scene();
        scene.lights = {{.direction = {std::numbers::sqrt3, 0, -1}}};
        scene.panes[0].viewer = scene.panes[1].viewer = Viewer::Infinite;
        user.document().editScene("Set up", scene);
        user.press(Qt::Key_1);
        user.type("specular_intensity", "2");
        user.window().resize(1280, 720);
        user.press(Qt::Key_O);

        user.find<QCheckBox>("followsProbe")->click();
        const auto& table = dynamic_cast<QTreeWidget&>(user.editorOf("probeSummary"));
        QTRY_COMPARE(table.topLevelItem(2)->text(1) + ", " + table.topLevelItem(2)->text(2),
                     "R to V 60.0°, N to H 30.0°");
        QCOMPARE(table.topLevelItem(1)->text(1) + ", " + table.topLevelItem(1)->text(2), "0.50, 1.50");
        const auto& polar = *user.find<PolarPlot>("polarPlot");
        QTRY_VERIFY(!polar.visibleRegion().isEmpty() && !table.viewport()->visibleRegion().isEmpty());
        COMPARE_NEAR(polar.lightAngle(), 60, 0.01);
        COMPARE_NEAR(polar.curves().front().lobe.toward(polar.eyeAngle().value_or(90)), 0.5, 0.001);

        user.find<QComboBox>("plotChooser")->setCurrentText("3D");
        QWidget& lobes = user.editorOf("lobePlot");
        const QImage unturned = lobes.grab().toImage();
        drag(lobes, {20, 60}, {90, 70});
        QVERIFY(lobes.grab().toImage() != unturned);
    }

    static void fourPanesStandTwoByTwoAndALayoutIsNoEdit()
    {
        const Scratch scratch;
        User user({scratch.writeSquare("Kd 1 0 0\nillum 0"), {paneFor("blinn-phong")}});
        for (const char* layout : {"Side by Side", "Difference", "Two by Two", "Single"}) {
            user.trigger(layout);
            QVERIFY2(!user.window().isWindowModified() && user.document().undoStack().count() == 0, layout);
        }
        QCOMPARE(user.document().scene().panes, std::vector{paneFor("blinn-phong")});
        user.trigger("Two by Two");
        user.trigger("Add Pane");
        user.trigger("Add Pane");
        const QPoint last = user.viewport().rect().bottomRight() * 3 / 4;
        QCOMPARE(colorAt(user.picture(), last.x(), last.y()), Color(1, 0, 0));
        QCOMPARE(user.viewport().locate(last).pane, 3U);
        QVERIFY(user.find("pane4")->mapToGlobal(QPoint()).y() > user.viewport().mapToGlobal(last).y());

        Scene scene = user.document().scene();
        scene.panes[3].gate = false;
        user.document().editScene("Set up", scene);
        user.trigger("Side by Side");
        user.window().resize(1280, 720);
        QTRY_VERIFY(user.control<QLabel>("pane4").text().startsWith("modified") &&
                    user.control<QLabel>("pane4").width() >= user.control<QLabel>("pane4").sizeHint().width());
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
        user.willAnswer([&](QWidget& dialog) {
            dialog.findChild<QComboBox*>()->setCurrentText("Diffuse");
            dialog.findChild<QSpinBox*>("width")->setValue(2 * user.viewport().width());
            QCOMPARE(dialog.findChild<QSpinBox*>("height")->value(), 2 * user.viewport().height());
            const auto preview = [&] { return dialog.findChild<QLabel*>("preview")->pixmap().toImage(); };
            QTRY_VERIFY(!preview().isNull() &&
                        qRed(preview().pixel(preview().width() * 9 / 10, preview().height() / 2)) == 255);
        });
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
