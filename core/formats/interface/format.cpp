#include "core/formats/interface/format.h"

#include "core/base/error.h"

namespace burnish {

StoredFile Format::read(const QString& path) const
{
    return {.scene = {.model = path}};
}

std::optional<Imported> Format::readModel(const QString& /*path*/, const Progress& /*progress*/) const
{
    return std::nullopt;
}

std::optional<Imported> Format::readModelInChild(const QString& /*path*/, const Progress& /*progress*/) const
{
    return std::nullopt;
}

Imported Format::rereadMaterials(const OpenedFile& earlier) const
{
    Imported imported(earlier.stage.scene.model);
    for (const MaterialRecord& record : earlier.stage.allRecords()) {
        if (record.isInModel) {
            imported.materials.push_back(
                {record.original, record.deferredMaps.value_or(allExplicit), record.origin, record.guessedKeys});
        }
    }
    return imported;
}

SavePlan Format::planSave(const OpenedFile& file, const SaveOptions& /*options*/) const
{
    throw Error(file.path, tr("A file of this format cannot be edited in place."));
}

FieldVisibility Format::visibilityOf(const Material& /*material*/, const QString& /*key*/) const
{
    return {};
}

ExportPlan Format::planExport(const OpenedFile& /*file*/, const QString& path, const ExportOptions& /*options*/) const
{
    throw Error(path, tr("A file of this format cannot be written."));
}

std::vector<Finding> Format::checkForLoaders(const OpenedFile& /*file*/, const QStringList& /*conventions*/) const
{
    return {};
}

} // namespace burnish
