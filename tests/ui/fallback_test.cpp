#include "tests/support/suite.h"
#include "tests/ui/user.h"

#include <QSettings>

namespace burnish::test {

/// For this suite, main.cpp takes OpenGL away from Qt's platform, so a QOpenGLWidget gets no context.
class FallbackTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void framesAreCopiedAndTheStatusBarSaysSo()
    {
        User user({.panes = {paneFor("phong")}});
        QTRY_COMPARE(user.viewport().presenterHost().kind(), PresenterKind::Copy);
        QTRY_VERIFY(user.status().contains("so the viewport copies its frames"));
        QVERIFY(!QSettings().contains("view/viewport")); // The next start tries the QOpenGLWidget again.

        const QString scene = sourcePath("tests/cases/lighting/mesa/opengl-textured.bscene");
        user.trigger("Light Markers");
        user.open(scene);
        QCOMPARE(user.picture(), renderedByCommand(scene, user.viewport().deviceSize()));
        QVERIFY(user.screenShowsPicture());
    }
};

BURNISH_SUITE(FallbackTest);

} // namespace burnish::test

#include "fallback_test.moc"
