#include "core/formats/interface/opened_file.h"

#include "core/assets/files.h"

namespace burnish {

const ModelFile& OpenedFile::modelOf(const MaterialOrigin& origin) const
{
    const auto found = std::ranges::find(models, origin.model, &ModelFile::path);
    return found != models.end() ? *found : models.front();
}

QStringList OpenedFile::files() const
{
    QStringList all{path};
    for (const ModelFile& model : models) {
        all << model.path << model.libraries.paths << model.dependencies;
    }
    all << stage.images.keys() << stage.shaders.keys();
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
