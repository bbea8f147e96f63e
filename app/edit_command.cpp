#include "app/adjusted_file.h"
#include "app/commands.h"
#include "app/terminal.h"
#include "core/base/text.h"
#include "core/io/mtl/mtl_changes.h"
#include "core/io/preset_file.h"

namespace burnish {
namespace {

QString writeToMtl(const OpenedFile& opened)
{
    const Stage& stage = opened.stage;
    if (!std::ranges::equal(stage.materials, stage.originals, {}, &Material::name, &Material::name)) {
        throw Error(opened.path, tr("A material in an MTL cannot be renamed, since models find it by its name."));
    }
    MtlChanges changes = planMtlChanges(opened);
    const QString homeless = tr("No MTL can define this material. \"burnish export\" writes an OBJ with an MTL that "
                                "does, or a scene.");
    if (!changes.homeless.isEmpty() && changes.libraries.empty()) {
        throw Error(opened.path, '"' + changes.homeless.front() + "\": " + homeless);
    }
    for (const QString& name : changes.homeless) {
        changes.unseen.push_back({ReportLine::LeftOut, {opened.path}, name, homeless});
    }
    writeMtlChanges(changes);
    printWarnings(changes.unseen);
    return changes.summary();
}

QString writeBack(const OpenedFile& opened)
{
    switch (kindOfFile(opened.path)) {
    case FileKind::Scene:
        writeScene(opened.path, opened.stage);
        return tr("Saved the scene %1").arg(opened.path);
    case FileKind::Preset:
        writePreset(opened.path, opened.stage.materials.front(), *opened.stage.model);
        return tr("Saved the preset %1").arg(opened.path);
    default:
        return writeToMtl(opened);
    }
}

} // namespace

ExitStatus runEdit(const Request& request)
{
    OpenedFile opened = openWithProgress(request.file);
    const FileKind kind = kindOfFile(opened.path);
    if (kind != FileKind::Scene && kind != FileKind::Preset && !isObjOrMtl(opened)) {
        throw Error(opened.path, tr("Only an OBJ, an MTL, a scene or a preset can be edited in place. "
                                    "\"burnish export\" takes the same options, and writes one of those."));
    }
    const std::vector<Material> before = opened.stage.materials;
    adjust(opened, request.adjustments);
    printWarnings(opened.report);
    const QString result = opened.stage.materials == before ? tr("Nothing had to change") : writeBack(opened);
    printResult(printable(result).toLocal8Bit() + '\n');
    return Success;
}

} // namespace burnish
