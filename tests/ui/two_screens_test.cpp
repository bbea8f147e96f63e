#include "tests/support/suite.h"
#include "tests/ui/user.h"

namespace burnish::test {

/// For this suite, main.cpp puts a screen of twice the density to the right of the first.
class TwoScreensTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void thePictureFollowsTheScreensDensity()
    {
        QCOMPARE(QGuiApplication::screens().size(), 2);
        User user({"builtin:knot", {paneFor("phong")}});
        user.lightAsCommandsDo();
        user.trigger("Light Markers");
        for (const PresenterKind kind : {PresenterKind::OpenGl, PresenterKind::Copy}) {
            user.choosePresenter(kind);
            for (const auto& [left, density] : {std::pair(0, 1.0), std::pair(1100, 2.0), std::pair(0, 1.0)}) {
                user.window().setGeometry(left, 0, 740, 700);
                QTRY_COMPARE(user.viewport().devicePixelRatio(), density);
                QTRY_VERIFY(user.viewport().isAtRest());
                const QImage shown = user.picture();
                QCOMPARE(shown.size(), user.viewport().size() * density);
                QCOMPARE(shown, renderedByCommand("builtin:knot", shown.size(), {"--shading", "phong"}));
                QVERIFY(user.screenShowsPicture());
            }
        }
    }
};

BURNISH_SUITE(TwoScreensTest);

} // namespace burnish::test

#include "two_screens_test.moc"
