#include "core/formats/interface/opened_file.h"

#include "core/assets/files.h"

namespace burnish {

QStringList OpenedFile::files() const
{
    QStringList all{path};
    all << model.path << model.libraries.paths << model.dependencies;
    all << stage.images.keys() << stage.shaders.keys() << stage.scene.environment.file;
    all.removeIf([](const QString& file) { return !isAbsoluteFilePath(file); });
    all.removeDuplicates();
    return all;
}

QStringList OpenedFile::sourceFiles() const
{
    QStringList all = files();
    if (path != stage.scene.model) {
        all.removeOne(path);
    }
    for (const MaterialRecord& record : stage.allRecords()) {
        for (const MapSlot slot : mapSlots) {
            all << record.values.maps[slot].file << record.original.maps[slot].file;
        }
    }
    all << model.otherImages;
    all.removeIf([](const QString& file) { return !isAbsoluteFilePath(file); });
    all.removeDuplicates();
    return all;
}

} // namespace burnish
