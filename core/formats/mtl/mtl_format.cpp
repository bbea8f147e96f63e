#include "core/formats/mtl/mtl_format.h"

#include "core/assets/files.h"
#include "core/base/error.h"
#include "core/formats/mtl/mtl_changes.h"
#include "core/formats/mtl/mtl_checks.h"
#include "core/formats/mtl/mtl_export.h"
#include "core/formats/mtl/mtl_reading.h"

namespace burnish {
namespace {

FormatInfo withMtlSaving(FormatInfo info)
{
    info.endsWithLineEnd = true;
    info.savesInPlace = true;
    info.materialFile = tr("MTL");
    return info;
}

} // namespace

MtlFormat::MtlFormat(FormatInfo info) : Format(withMtlSaving(std::move(info))) {}

std::optional<Imported> MtlFormat::readModel(const QString& path, const Progress& /*progress*/) const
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
    imported.sources.libraryForNew = path;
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
    MtlReading reading(earlier.stage.scene.model, std::move(libraries));
    std::vector<MaterialOrigin> origins;
    std::vector<Material> known;
    for (const MaterialRecord& record : earlier.stage.allRecords()) {
        if (record.isInModel && (record.origin.isUsed || reading.find(record.origin) != nullptr)) {
            origins.push_back(record.origin);
            known.push_back(record.original);
        }
    }
    Imported imported = reading.materials(origins, known, MtlComments::Count);
    for (const Material& material : known) {
        imported.claimName(material.name);
    }
    imported.sources = earlier.sources;
    addUnused(imported, reading.catalog(), reading.resolver());
    imported.report.insert(imported.report.begin(), report.begin(), report.end());
    return imported;
}

std::vector<Finding> MtlFormat::checkForLoaders(const OpenedFile& file, const QStringList& conventions) const
{
    return checkForMtlLoaders(file, conventions);
}

LoaderCheckList MtlFormat::loaderChecks() const
{
    return mtlLoaderChecks();
}

SavePlan MtlFormat::planSave(const OpenedFile& file, const SaveOptions& options) const
{
    return planMtlChanges(file, options, file.sources.libraryForNew);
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
