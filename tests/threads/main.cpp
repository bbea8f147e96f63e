#include "tests/support/gl_suites.h"
#include "tests/support/own_display.h"

#include <QGuiApplication>

int main(int argc, char** argv)
{
    qputenv("QT_NO_GLIB", "1"); // ThreadSanitizer cannot see GLib's locks, so Qt uses its own event loop here.
    const burnish::test::OwnDisplay display;
    const QGuiApplication application(argc, argv);
    return burnish::test::runOpenGlSuites(argc, argv);
}
