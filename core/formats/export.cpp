#include "core/formats/export.h"

#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/base/error.h"
#include "core/edit/assigning.h"

namespace burnish {
namespace {

bool hasOwnSetting(const Scene& scene)
{
    return scene != withSettingOf(scene, Scene()) && scene != withSettingOf(scene, editorStudio());
}

} // namespace

ExportPlan planExport(const OpenedFile& file, const QString& path, ExportOptions options)
{
    const QString target = absolutePath(path);
    const Format* format = exportFormatOf(target);
    if (format == nullptr) {
        throw Error(target, tr("Burnish exports no file with that extension."));
    }

    const std::vector<std::size_t> assigned = assignedMaterials(file.stage);
    const bool needsMaterial = format->hasOneMaterial() && !format->exporter.takesAllMaterials;
    if (needsMaterial && !options.material && assigned.size() > 1) {
        throw Error(target, tr("This format holds one material, and %1 has %2. Pick one with --material.")
                                .arg(fileNameOf(file.path), formatCount(assigned.size())));
    }
    if (!options.material && (assigned.size() == 1 || !format->exporter.takesAllMaterials)) {
        options.material = assigned.front();
    }

    if (format->isModel() && file.lacksModel()) {
        throw Error(target, tr("The model is missing, so it cannot be exported. Locate it first."));
    }
    ExportPlan plan = format->exporter.plan(file, target, options);
    plan.writes.protect(file.sourceFiles());
    plan.leftOut = withRepeatsMerged(plan.leftOut);
    if (format->isModel() && hasOwnSetting(file.stage.scene)) {
        plan.leftOut.push_back({.kind = ReportLine::LeftOut,
                                .place = {target},
                                .text = tr("The export holds no lights, camera or panes. A scene does.")});
    }
    return plan;
}

ExportPlan exportFile(const OpenedFile& file, const QString& path, const ExportOptions& options)
{
    ExportPlan exported = planExport(file, path, options);
    std::ranges::move(commit(std::exchange(exported.writes, {}), options.progress),
                      std::back_inserter(exported.leftOut));
    return exported;
}

Report exportPictures(const OpenedFile& file, WritePlan plan, const Progress& progress)
{
    plan.protect(file.sourceFiles());
    return commit(plan, progress);
}

Report exportPicture(const OpenedFile& file, const QString& path, const QImage& picture, const Progress& progress)
{
    WritePlan plan;
    plan.replace(path, encodePng(picture));
    return exportPictures(file, std::move(plan), progress);
}

} // namespace burnish
