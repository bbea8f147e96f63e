#include "tests/support/suite.h"
#include "tests/ui/user.h"

#include <QDockWidget>
#include <QLibraryInfo>
#include <QVersionNumber>

namespace burnish::test {
namespace {

/// All that the compositor shows.
QImage screenshot()
{
    const Scratch scratch;
    QProcess tool;
    tool.setWorkingDirectory(scratch.path({}));
    tool.start("weston-screenshooter", QStringList());
    const bool hasEnded = QTest::qWaitFor([&] { return tool.state() == QProcess::NotRunning; }, 60'000);
    return hasEnded ? QImage(scratch.path(scratch.entries().value(0))) : QImage();
}

/// Whether large areas have just the colours of `writeTwoSquares`, with the red one on the left.
bool showsBothSquares(const QImage& screen)
{
    const auto columnsOf = [&](QRgb color) {
        std::vector<int> columns;
        for (int y = 0; y < screen.height(); ++y) {
            for (int x = 0; x < screen.width(); ++x) {
                if (screen.pixel(x, y) == color) {
                    columns.push_back(x);
                }
            }
        }
        std::ranges::sort(columns);
        return columns;
    };
    constexpr std::size_t leastPixels = 20'000;
    const std::vector<int> red = columnsOf(qRgb(255, 0, 0));
    const std::vector<int> green = columnsOf(qRgb(0, 255, 0));
    return red.size() > leastPixels && green.size() > leastPixels && red[red.size() / 2] < green[green.size() / 2];
}

} // namespace

/// For this suite, main.cpp starts Weston instead of an X server.
class WaylandTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aModelIsOpenedAndDrawn()
    {
        QCOMPARE(QGuiApplication::platformName(), "wayland");
        const Scratch scratch;
        MainWindow window({writeTwoSquares(scratch), {paneFor("phong")}});
        window.show();
        auto& viewport = *window.findChild<Viewport*>();
        for (const PresenterKind kind : {PresenterKind::OpenGl, PresenterKind::Copy}) {
            viewport.presenterHost().choose(kind);
            QTRY_VERIFY(viewport.presenterHost().kind() == kind && viewport.isAtRest());
            QTRY_VERIFY(showsBothSquares(screenshot()));
            QCOMPARE(viewport.presenterHost().kind(), kind);
        }
    }

    static void aDockIsNeverStranded()
    {
        if (QLibraryInfo::version() >= QVersionNumber(6, 6)) {
            QSKIP("This Qt drags docks through the compositor.");
        }
        MainWindow window;
        window.show();
        QVERIFY(QTest::qWaitForWindowExposed(&window));
        auto& dock = *window.findChild<QDockWidget*>("outlineDock");
        drag(dock, {60, 8}, {500, 300});
        QVERIFY(!dock.isFloating());

        dock.setFloating(true);
        dock.close();
        QTRY_VERIFY(!dock.isFloating());
        dock.show();
        dock.setFloating(true);
        dock.actions().at(1)->trigger();
        QVERIFY(!dock.isFloating());
        QCOMPARE(window.dockWidgetArea(&dock), Qt::RightDockWidgetArea);
    }
};

BURNISH_SUITE(WaylandTest);

} // namespace burnish::test

#include "wayland_test.moc"
