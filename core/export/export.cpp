#include "core/export/export.h"

#include "core/base/error.h"
#include "core/export/code.h"
#include "core/export/glb_export.h"
#include "core/export/mtl_export.h"
#include "core/export/obj_export.h"
#include "core/io/files.h"
#include "core/io/preset_file.h"

namespace burnish {
namespace {

std::size_t soleMaterial(const OpenedFile& file, const QString& path, const ExportChoice& choice)
{
    if (!choice.material && file.stage.materials.size() > 1) {
        throw Error(path, tr("This format holds one material, and %1 has %2. Pick one with --material.")
                              .arg(fileNameOf(file.path), formatCount(file.stage.materials.size())));
    }
    return choice.material.value_or(0);
}

void refuseOwnSources(const OpenedFile& file, const QString& path)
{
    const QStringList sources = QStringList{file.stage.scene.model} + file.sources.libraries + file.sources.parts;
    if (std::ranges::any_of(sources, [&](const QString& source) { return isSameFile(source, path); })) {
        throw Error(path, tr("The model is read from this file, and an export would lose what Burnish does not show "
                             "of it. Choose another name."));
    }
}

bool hasOwnSetting(const Scene& scene)
{
    const Scene usual;
    return scene.lights != usual.lights || scene.ambient != usual.ambient || scene.background != usual.background;
}

Exported exportOneMaterial(const OpenedFile& file, const QString& path, const ExportChoice& choice)
{
    const Stage& stage = file.stage;
    const Material& material = stage.materials.at(soleMaterial(file, path, choice));
    Exported exported{{path}};
    for (const CodeKind& kind : codeKinds()) {
        if (kind.extension == extensionOf(path)) {
            const Code code = kind.write(stage, material, stage.scene.panes.at(choice.pane));
            writeAtomically(path, code.text);
            for (const QString& text : code.leftOut) {
                exported.leftOut.push_back({.kind = ReportLine::LeftOut, .place = {path}, .text = text});
            }
            return exported;
        }
    }
    writePreset(path, material, *stage.model);
    return exported;
}

} // namespace

QStringList exportExtensions()
{
    QStringList extensions{"obj", "mtl", "glb", "bmat", "bscene"};
    std::ranges::transform(codeKinds(), std::back_inserter(extensions), &CodeKind::extension);
    return extensions;
}

Exported exportFile(const OpenedFile& file, const QString& path, const ExportChoice& choice)
{
    static const QHash<QString, Exported (*)(const Stage&, const QString&)> wholeModel{
        {"obj", exportObj}, {"mtl", exportMtl}, {"glb", exportGlb}};
    const QString target = absolutePath(path);
    const QString extension = extensionOf(target);
    refuseOwnSources(file, target);
    if (extension == "bscene") {
        writeScene(target, file.stage);
        return {{target}};
    }
    if (!wholeModel.contains(extension)) {
        return exportOneMaterial(file, target, choice);
    }
    if (file.lacksModel) {
        throw Error(target, tr("The model is missing, so it cannot be exported. Locate it first."));
    }
    Exported exported = wholeModel[extension](file.stage, target);
    if (hasOwnSetting(file.stage.scene)) {
        exported.leftOut.push_back({.kind = ReportLine::LeftOut,
                                    .place = {target},
                                    .text = tr("It holds no lights, camera or panes. A scene does.")});
    }
    return exported;
}

} // namespace burnish
