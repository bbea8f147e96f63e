#include "tests/support/gl_suites.h"
#include "tests/support/own_display.h"

#include <QGuiApplication>

int main(int argc, char** argv)
{
    const burnish::test::OwnDisplay display;
    const QGuiApplication application(argc, argv);
    return burnish::test::runOpenGlSuites(argc, argv);
}
