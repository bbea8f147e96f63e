#include "core/formats/import_child.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

int main(int argc, char** argv)
{
    burnish::runImportChildIfAsked(argc, argv);
    const burnish::test::OwnHome home;
    const QCoreApplication application(argc, argv);
    return burnish::test::runSuites(argc, argv);
}
