#include "core/formats/interface/opened_file.h"

#include "core/assets/files.h"

namespace burnish {

QStringList OpenedFile::files() const
{
    QStringList all = QStringList{path, stage.scene.model} + sources.libraries + sources.dependencies +
                      stage.images.keys() + stage.shaders.keys();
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
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        for (const TextureMap& map : stage.materials[index].maps.items) {
            if (stage.stateOf(index).deferredMaps && isAbsoluteFilePath(map.file)) {
                all << map.file;
            }
        }
    }
    return all;
}

} // namespace burnish
