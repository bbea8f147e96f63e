#include "core/formats/mtl/mtl_format.h"

#include "core/assets/files.h"
#include "core/base/error.h"
#include "core/formats/mtl/mtl_changes.h"
#include "core/formats/mtl/mtl_export.h"
#include "core/formats/mtl/mtl_reading.h"

namespace burnish {
namespace {

FormatInfo withMtlSaving(FormatInfo info)
{
    info.endsWithLineEnd = true;
    info.savesInPlace = true;
    info.materialFile = tr("MTL");
    info.renamingObstacle = tr("A material in an MTL cannot be renamed, since models find it by its name.");
    return info;
}

} // namespace

MtlFormat::MtlFormat(FormatInfo info) : Format(withMtlSaving(std::move(info))) {}

std::optional<Imported> MtlFormat::readModel(const QString& path, Progress& /*progress*/) const
{
    Imported imported(path);
    PathResolver resolver(folderOf(path));
    const MtlCatalog catalog({MtlLibrary::read(path)}, resolver, imported.report);
    if (catalog.definitions().empty()) {
        throw Error(path, tr("The file defines no material: it has no newmtl line."));
    }
    for (const MtlCatalog::Definition& definition : catalog.definitions()) {
        const QString name = imported.claimName(catalog.decode(withoutComment(definition.block->name)));
        addDefined(imported, definition, name, resolver, {path, definition.block->name});
    }
    imported.sources.libraries << path;
    imported.model = shapeModel(Scene().model);
    return imported;
}

Imported MtlFormat::rereadMaterials(const OpenedFile& earlier) const
{
    Report report;
    std::vector<MtlLibrary> libraries;
    for (const QString& path : earlier.sources.libraries) {
        if (std::optional<MtlLibrary> library = readReported(path, report)) {
            libraries.push_back(std::move(*library));
        }
    }
    const MaterialTable& known = earlier.stage.materials;
    MtlReading reading(earlier.stage.scene.model, std::move(libraries));
    Imported imported = reading.materials(known.column(&MaterialRecord::origin), known.originals(), MtlComments::Count);
    imported.report.insert(imported.report.begin(), report.begin(), report.end());
    return imported;
}

QString MtlFormat::saveObstacle(const OpenedFile& file) const
{
    const bool hasMtl = std::ranges::any_of(file.stage.materials.column(&MaterialRecord::origin),
                                            [](const MaterialOrigin& origin) { return !origin.library.isEmpty(); });
    return hasMtl ? QString()
                  : tr("%1 names no MTL that could hold its materials.").arg(fileNameOf(file.stage.scene.model));
}

SavePlan MtlFormat::planSave(const OpenedFile& file) const
{
    return planMtlChanges(file);
}

ExportPlan MtlFormat::planExport(const OpenedFile& file, const QString& path, const ExportOptions& /*options*/) const
{
    return exportMtl(file, path);
}

const Format& mtlFormat()
{
    static const MtlFormat format(
        {.extensions = {"mtl"}, .exports = true, .exportLabel = tr("&MTL…"), .fileType = tr("MTL files")});
    return format;
}

} // namespace burnish
