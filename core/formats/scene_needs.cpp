#include "core/formats/scene_needs.h"

#include "core/assets/files.h"
#include "core/base/error.h"
#include "core/formats/native/scene_file.h"

#include <QDir>

namespace burnish {
namespace {

std::optional<SceneNeeds> needsOfScene(const QString& path)
try {
    Report unwanted;
    const SceneFile file = readScene(path, unwanted);
    const StructureEdits& structure = file.materials.structure;
    SceneNeeds needs{path, file.scene.model};
    for (const StoredAssignment& assignment : structure.assignments) {
        needs.materials << assignment.material;
    }
    needs.materials.subtract({structure.newMaterials.begin(), structure.newMaterials.end()});

    MaterialOverrides overrides = file.materials.overrides;
    for (const Pane& pane : file.scene.panes) {
        overrides.insert(overrides.end(), pane.pinned.begin(), pane.pinned.end());
    }
    for (const MaterialOverride& replacement : overrides) {
        for (const TextureMap& map : replacement.values.maps.items) {
            if (map.file.startsWith(embeddedPrefix)) {
                needs.images << map.file;
            }
        }
    }
    return needs;
} catch (const Error&) {
    return std::nullopt;
}

} // namespace

std::vector<SceneNeeds> needsOfScenesBeside(const QStringList& files)
{
    QStringList folders;
    std::ranges::transform(files, std::back_inserter(folders), folderOf);
    folders.removeDuplicates();
    std::vector<SceneNeeds> all;
    for (const QString& folder : folders) {
        for (const QFileInfo& scene : QDir(folder).entryInfoList({"*.bscene"}, QDir::Files, QDir::Name)) {
            if (std::optional<SceneNeeds> needs = needsOfScene(scene.filePath())) {
                all.push_back(std::move(*needs));
            }
        }
    }
    return all;
}

} // namespace burnish
