#include "tests/support/program.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"

namespace burnish::test {

class HighDpiTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// main.cpp scales the screen for this suite.
    static void drawsEveryDevicePixel()
    {
        const Scratch scratch;
        User user({"builtin:knot", {paneFor("phong")}});
        const QImage shown = user.picture();
        QCOMPARE(shown.size(), user.viewport().size() * qEnvironmentVariable("QT_SCALE_FACTOR", "1").toDouble());
        runBurnish({"render", "builtin:knot", "--shading", "phong", "-o", scratch.path("out.png"), "--size",
                    QString("%1x%2").arg(shown.width()).arg(shown.height())});
        QImage expected(scratch.path("out.png"));
        expected.setDevicePixelRatio(shown.devicePixelRatio());
        QCOMPARE(shown, expected);
    }
};

BURNISH_SUITE(HighDpiTest);

} // namespace burnish::test

#include "high_dpi_test.moc"
