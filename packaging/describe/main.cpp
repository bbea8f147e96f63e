#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/formats/json/json_schema.h"
#include "packaging/describe/texts.h"

#include <QDir>

#include <cstdio>

namespace burnish {
namespace {

void writeAll(const QDir& templates, const QDir& folder)
{
    const auto filled = [&](const QString& name, QString (*fill)(QString)) {
        return fill(readFile(templates.filePath(name), limits::textBytes)).toUtf8();
    };
    writeAtomically(folder.filePath("burnish.1"), filled("burnish.1.in", manualPage));
    writeAtomically(folder.filePath("burnish.bash"), filled("burnish.bash.in", bashCompletion));
    writeAtomically(folder.filePath("burnish-material.schema.json"), formatJson(presetSchema()) + '\n');
    writeAtomically(folder.filePath("burnish-scene.schema.json"), formatJson(sceneSchema()) + '\n');
    writeAtomically(folder.filePath("fields.md"), fieldReference().toUtf8());
}

} // namespace
} // namespace burnish

int main(int argc, char** argv)
try {
    if (argc != 3) {
        throw burnish::Error("usage: burnish_describe TEMPLATE_FOLDER OUTPUT_FOLDER");
    }
    burnish::writeAll(QString::fromLocal8Bit(argv[1]), QString::fromLocal8Bit(argv[2]));
    return 0;
} catch (const burnish::Error& error) {
    std::fprintf(stderr, "%s\n", qPrintable(error.message()));
    return 1;
}
