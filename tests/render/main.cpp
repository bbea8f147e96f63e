#include "core/formats/import_child.h"
#include "tests/support/gl_suites.h"

#include <QGuiApplication>

int main(int argc, char** argv)
{
    burnish::runImportChildIfAsked(argc, argv);
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    return burnish::test::runOpenGlSuites(argc, argv);
}
