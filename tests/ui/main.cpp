#include "core/io/assimp/import_child.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"
#include "ui/editor.h"

int main(int argc, char** argv)
{
    burnish::runImportChildIfAsked(argc, argv);
    const burnish::test::Scratch home;
    for (const char* name : {"XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME", "XDG_CACHE_HOME"}) {
        qputenv(name, home.path(name).toUtf8());
    }
    qputenv("QT_QPA_PLATFORM", "xcb");
    qputenv("QT_QPA_PLATFORMTHEME", "generic");
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    if (argc > 1 && QByteArrayView(argv[1]) == "high_dpi_test") {
        qputenv("QT_SCALE_FACTOR", "1.5");
    }
    const std::unique_ptr<QCoreApplication> application = burnish::makeEditorApplication(argc, argv);
    return burnish::test::runSuites(argc, argv);
}
