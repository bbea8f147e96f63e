#include "core/formats/import_child.h"
#include "tests/support/gl_suites.h"

#include <QGuiApplication>

int main(int argc, char** argv)
{
    burnish::runImportChildIfAsked(argc, argv);
#ifndef Q_OS_WIN // There, only Qt's native platform has OpenGL.
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    const QGuiApplication application(argc, argv);
    return burnish::test::runOpenGlSuites(argc, argv);
}
