// Prints how many seconds it takes to undo Remove Unused in a model.

#include "core/document/document.h"
#include "core/edit/assigning.h"
#include "core/formats/open_file.h"

#include <QCoreApplication>

#include <chrono>
#include <cstdio>

int main(int argc, char** argv)
{
    using namespace burnish;
    const QCoreApplication application(argc, argv);
    Document document(openFile(QCoreApplication::arguments().value(1), {}));
    EditableStage stage = document.stage();
    stage.remove(unusedMaterials(stage));
    document.editStage("Remove Unused", stage);

    const auto start = std::chrono::steady_clock::now();
    document.undoStack().undo();
    std::printf("%f\n", std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
}
