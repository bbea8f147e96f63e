#include "core/base/translation.h"
#include "core/formats/import_child.h"
#include "tests/support/gl_suites.h"
#include "tests/support/own_display.h"
#include "tests/support/scratch.h"
#include "ui/shell/editor.h"

#include <QProcess>

namespace {

/// Marks every text, and makes it a third longer, as many languages would.
class PseudoTranslation : public QTranslator {
public:
    QString translate(const char* /*context*/, const char* text, const char* /*comment*/, int /*count*/) const override
    {
        const QString own = QString::fromUtf8(text);
        return u'«' + own + QString(own.size() / 3, u'·') + u'»';
    }
};

/// Some suites are about a kind of system, which Qt must be told of before it starts.
void imitateSystemFor(const QByteArray& suite)
{
    if (suite == "high_dpi_test") {
        qputenv("QT_SCALE_FACTOR", "1.5");
    } else if (suite == "unthreaded_test") {
        qputenv("QT_XCB_NO_THREADED_OPENGL", "1");
    } else if (suite == "fallback_test") {
        qputenv("QT_XCB_GL_INTEGRATION", "none");
    } else if (suite == "translation_test") {
        burnish::setTranslation(std::make_unique<PseudoTranslation>());
    } else if (suite == "two_screens_test") {
        QProcess::execute("xrandr", {"--setmonitor", "coarse", "1100/291x1600/423+0+0", "screen"});
        QProcess::execute("xrandr", {"--setmonitor", "fine", "1500/397x1600/423+1100+0", "none"});
        qputenv("QT_SCREEN_SCALE_FACTORS", "coarse=1;fine=2");
    }
}

} // namespace

int main(int argc, char** argv)
{
    using burnish::test::OwnDisplay;
    burnish::runImportChildIfAsked(argc, argv);
    if (argc < 2) {
        qCritical("Name one suite, such as viewport_test.");
        return EXIT_FAILURE;
    }
    const QByteArray suite = argv[1];
    const burnish::test::OwnHome home;
    const OwnDisplay display(suite == "wayland_test" ? OwnDisplay::Kind::Wayland : OwnDisplay::Kind::X11);
    imitateSystemFor(suite);
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const std::unique_ptr<QCoreApplication> application = burnish::makeEditorApplication(argc, argv);
    return burnish::test::runOpenGlSuites(argc, argv);
}
