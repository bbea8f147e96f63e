#include "core/io/assimp/import_child.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"
#include "ui/editor.h"

int main(int argc, char** argv)
{
    burnish::runImportChildIfAsked(argc, argv);
    const burnish::test::OwnHome home;
    qunsetenv("DBUS_SESSION_BUS_ADDRESS");
    qputenv("QT_QPA_PLATFORM", "xcb");
    qputenv("QT_QPA_PLATFORMTHEME", "generic");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    if (argc > 1 && QByteArrayView(argv[1]) == "high_dpi_test") {
        qputenv("QT_SCALE_FACTOR", "1.5");
    }
    const std::unique_ptr<QCoreApplication> application = burnish::makeEditorApplication(argc, argv);
    return burnish::test::runSuites(argc, argv);
}
