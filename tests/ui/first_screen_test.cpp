#include "tests/support/suite.h"
#include "tests/ui/user.h"

#include <QCheckBox>
#include <QDockWidget>
#include <QListView>
#include <QPushButton>
#include <QScrollBar>
#include <QSettings>
#include <QSlider>
#include <QTreeView>

namespace burnish::test {
namespace {

bool isWhollyShown(const QWidget& widget)
{
    return widget.visibleRegion().boundingRect() == widget.rect();
}

} // namespace

class FirstScreenTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// A window on such a screen takes 95% of it at first.
    static void theFiveThingsOfTheBriefShowAt1366By768AndChangeThePicture()
    {
        User user;
        user.window().resize(QSize(1366, 768) * 0.95);
        QImage last = user.picture();
        QCOMPARE(user.window().size(), QSize(1366, 768) * 0.95);
        for (const auto& [field, text] :
             {std::pair("light.color", "0.5 1 1"), std::pair("light.attenuation.0", "1.5"),
              std::pair("light.attenuation.1", "0.3"), std::pair("light.attenuation.2", "0.01"),
              std::pair("light.intensity", "3"), std::pair("specular", "1 1 0"), std::pair("specular_intensity", "0.5"),
              std::pair("shininess", "90")}) {
            QVERIFY2(isWhollyShown(user.editorOf(field)), field);
            user.type(field, text);
            QVERIFY2(std::exchange(last, user.picture()) != user.picture(), field);
        }
    }

    static void newGivesTheStartAgainAndMatchReportsTheHighlightsSize()
    {
        User user;
        const QImage start = user.picture();
        user.press(Qt::Key_M);
        const QRegularExpressionMatch widths =
            QRegularExpression(R"(was (\d+) pixels wide, and is now (\d+), as in pane 1)").match(user.status());
        COMPARE_NEAR(widths.captured(1).toDouble() / widths.captured(2).toDouble(), 2, 0.2);
        user.choose("pane1", "OpenGL");
        user.useRig("Sun");
        user.trigger("Wipe");
        user.willPress("Discard");
        user.press(Qt::CTRL | Qt::Key_N);
        QCOMPARE(user.picture(), start);
        QVERIFY(!user.window().isWindowModified());
    }

    static void panesThatLackAHighlightSaySoAndOneClickAddsIt()
    {
        const Scratch scratch;
        User user({scratch.writeSquare("Kd 0.5\nKs 1\nNs 0")});
        const auto paneAt = [&](int index) {
            return user.picture().copy(user.viewport().paneRect(index).toRect().adjusted(0, 0, -1, 0));
        };
        QCOMPARE(paneAt(0), paneAt(1));
        QTest::mouseClick(&user.control<QPushButton>("notice"), Qt::LeftButton);
        QVERIFY(paneAt(0) != paneAt(1) && user.find("notice") == nullptr);
        QVERIFY(user.document().stage().materials[0].shininess >= 10 && user.document().undoStack().count() == 1);
    }

    static void aSectionStaysFoldedAndNoControlMovesFromUnderThePointer()
    {
        {
            User user;
            QTest::mouseClick(user.find("Highlight"), Qt::LeftButton);
            QTRY_COMPARE(user.find("shininess"), nullptr);
        }
        User user({}, {}, Settings::Kept);
        QCOMPARE(user.find("shininess"), nullptr);

        QWidget& unlit = user.editorOf("unlit");
        const QPoint place = unlit.mapToGlobal(QPoint(6, 12));
        QCursor::setPos(place);
        QTRY_VERIFY(unlit.underMouse());
        user.tick("unlit");
        user.picture();
        QCOMPARE(unlit.mapToGlobal(QPoint(6, 12)), place);
        QCursor::setPos(user.window().geometry().bottomRight() + QPoint(50, 50));
        VERIFY_CONTAINS(user.editorOf("ambient").toolTip(), "An unlit material shows only its diffuse colour.");
        QTRY_VERIFY(!user.panelTexts().contains("Follow diffuse"));
    }

    static void theLibraryKeepsItsNamesAndResetGivesTheFirstLayout()
    {
        const auto libraryIsWhole = [](User& user) {
            const auto& view = *user.find<QListView>("presets");
            return view.viewport()->rect().contains(view.visualRect(view.model()->index(0, 0)));
        };
        const auto layoutOf = [](User& user) {
            user.picture();
            QList<QRect> places;
            for (const QDockWidget* dock : user.window().findChildren<QDockWidget*>()) {
                places << (dock->isVisible() ? dock->geometry() : QRect());
            }
            return places;
        };
        {
            User user;
            user.trigger("Report");
            user.window().findChild<QDockWidget*>("libraryDock")->raise();
            user.window().resizeDocks({user.find<QDockWidget>("libraryDock")}, {20}, Qt::Vertical);
            user.picture();
            QVERIFY(libraryIsWhole(user));
            QVERIFY(user.window().close());
        }
        User user({}, {}, Settings::Kept);
        QVERIFY(libraryIsWhole(user));
        user.window().addDockWidget(Qt::RightDockWidgetArea, user.find<QDockWidget>("libraryDock"));
        user.find<QDockWidget>("lightsDock")->setFloating(true);
        user.picture();
        QVERIFY(libraryIsWhole(user));
        user.trigger("Reset Layout");
        const QList<QRect> reset = layoutOf(user);
        QVERIFY(user.window().close());

        QSettings().remove("window/layout");
        User fresh({}, {}, Settings::Kept);
        QCOMPARE(reset, layoutOf(fresh));
    }

    static void aLayoutFromBeforeTheLightPanelGainsIt()
    {
        SKIP_ON_WINDOWS("The layout was stored on Linux, by a version that never ran on Windows.");
        QSettings().clear();
        QSettings().setValue("window/layout", QSettings(sourcePath("tests/fixtures/settings/without-light-panel.conf"),
                                                        QSettings::IniFormat)
                                                  .value("window/layout"));
        User user({}, {}, Settings::Kept);
        QVERIFY(user.find("presets") == nullptr); // The library was closed.
        QVERIFY(isWhollyShown(user.editorOf("light.attenuation.2")) && isWhollyShown(user.editorOf("shininess")));
    }
};

BURNISH_SUITE(FirstScreenTest);

} // namespace burnish::test

#include "first_screen_test.moc"
