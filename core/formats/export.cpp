#include "core/formats/export.h"

#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/base/error.h"
#include "core/formats/code/code.h"
#include "core/formats/gltf/glb_export.h"
#include "core/formats/mtl/mtl_export.h"
#include "core/formats/native/preset_file.h"
#include "core/formats/obj/obj_export.h"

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
            exported.plan.replace(path, code.text);
            for (const QString& text : code.leftOut) {
                exported.leftOut.push_back({.kind = ReportLine::LeftOut, .place = {path}, .text = text});
            }
            return exported;
        }
    }
    exported.plan = planPreset(path, material, *stage.model);
    return exported;
}

Exported planInFormat(const OpenedFile& file, const QString& target, const ExportChoice& choice)
{
    static const QHash<QString, Exported (*)(const OpenedFile&, const QString&)> wholeModel{
        {"obj", exportObj}, {"mtl", exportMtl}, {"glb", exportGlb}};
    const QString extension = extensionOf(target);
    if (extension == "bscene") {
        return {{target}, {}, planScene(target, file.stage)};
    }
    if (!wholeModel.contains(extension)) {
        return exportOneMaterial(file, target, choice);
    }
    if (file.lacksModel) {
        throw Error(target, tr("The model is missing, so it cannot be exported. Locate it first."));
    }
    Exported exported = wholeModel[extension](file, target);
    if (hasOwnSetting(file.stage.scene)) {
        exported.leftOut.push_back({.kind = ReportLine::LeftOut,
                                    .place = {target},
                                    .text = tr("It holds no lights, camera or panes. A scene does.")});
    }
    return exported;
}

} // namespace

QStringList exportExtensions()
{
    QStringList extensions{"obj", "mtl", "glb", "bmat", "bscene"};
    std::ranges::transform(codeKinds(), std::back_inserter(extensions), &CodeKind::extension);
    return extensions;
}

Exported planExport(const OpenedFile& file, const QString& path, const ExportChoice& choice)
{
    Exported exported = planInFormat(file, absolutePath(path), choice);
    exported.plan.protect(file.sourceFiles());
    return exported;
}

Exported exportFile(const OpenedFile& file, const QString& path, const ExportChoice& choice)
{
    Exported exported = planExport(file, path, choice);
    std::ranges::move(commit(std::exchange(exported.plan, {})), std::back_inserter(exported.leftOut));
    return exported;
}

Report exportPicture(const OpenedFile& file, const QString& path, const QImage& picture)
{
    WritePlan plan;
    plan.protect(file.sourceFiles());
    plan.replace(path, encodePng(picture));
    return commit(plan);
}

} // namespace burnish
