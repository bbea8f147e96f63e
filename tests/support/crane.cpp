#include "tests/support/crane.h"

#include "core/assets/limits.h"
#include "core/edit/assigning.h"
#include "tests/support/stool.h"

#include <assimp/Importer.hpp>
#include <assimp/scene.h>

namespace burnish::test {

QByteArray craneText(const QString& name, const Replacements& replacements)
{
    const QString folder = name.endsWith(".dae") ? "collada-writer/" : "gltf-writer/";
    QByteArray text = readFile(sourcePath("tests/fuzz/inputs/" + folder + name), limits::textBytes);
    for (const auto& [before, after] : replacements) {
        if (!text.contains(before)) {
            qFatal("%s has no %s", qPrintable(name), before.constData());
        }
        text.replace(text.indexOf(before), before.size(), after);
    }
    return text;
}

SaveResult saveEdit(const QString& path, const std::function<void(EditableStage&)>& change)
{
    Document document(opened(path));
    EditableStage stage = document.stage();
    change(stage);
    document.editStage("Edit", stage);
    return saveToModel(document);
}

SaveResult saveEdit(const QString& path, const QString& material, const std::function<void(Material&)>& change)
{
    return saveEdit(path,
                    [&](EditableStage& stage) { change(stage.materials.edit(findMaterial(stage, material).value())); });
}

Material materialIn(const QString& path, const QString& name)
{
    const EditableStage stage = opened(path).stage;
    return stage.materials[findMaterial(stage, name).value()];
}

std::vector<Color> diffusesSeenByAssimp(const QString& path)
{
    Assimp::Importer importer;
    const aiScene* scene = importer.ReadFile(path.toStdString(), 0);
    std::vector<Color> colors;
    for (QList<const aiNode*> pending(scene != nullptr ? 1 : 0, scene != nullptr ? scene->mRootNode : nullptr);
         !pending.isEmpty();) {
        const aiNode& node = *pending.takeFirst();
        std::copy_n(node.mChildren, node.mNumChildren, std::back_inserter(pending));
        for (const unsigned mesh : std::span(node.mMeshes, node.mNumMeshes)) {
            aiColor3D color;
            scene->mMaterials[scene->mMeshes[mesh]->mMaterialIndex]->Get(AI_MATKEY_COLOR_DIFFUSE, color);
            colors.emplace_back(color.r, color.g, color.b);
        }
    }
    return colors;
}

} // namespace burnish::test
