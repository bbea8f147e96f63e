#include "tests/support/suite.h"
#include "tests/ui/user.h"

namespace burnish::test {

class HighDpiTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// main.cpp scales the screen for this suite.
    static void drawsEveryDevicePixel()
    {
        User user({"builtin:knot", {paneFor("phong")}});
        user.lightAsCommandsDo();
        user.trigger("Light Markers");
        for (const PresenterKind kind : {PresenterKind::OpenGl, PresenterKind::Copy}) {
            user.choosePresenter(kind);
            for (const int odd : {0, 1}) { // One of these would put the viewport's edges between device pixels.
                user.window().setContentsMargins(odd, odd, 0, 0);
                QCoreApplication::processEvents();
                const QImage shown = user.picture();
                QCOMPARE(shown.size(), user.viewport().size() * 1.5);
                QCOMPARE(shown, renderedByCommand("builtin:knot", shown.size(), {"--shading", "phong"}));
                QVERIFY(user.screenShowsPicture());
            }
        }
    }
};

BURNISH_SUITE(HighDpiTest);

} // namespace burnish::test

#include "high_dpi_test.moc"
