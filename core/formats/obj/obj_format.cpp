#include "core/formats/obj/obj_format.h"

#include "core/assets/files.h"
#include "core/formats/mtl/mtl_format.h"
#include "core/formats/obj/obj_changes.h"
#include "core/formats/obj/obj_checks.h"
#include "core/formats/obj/obj_export.h"
#include "core/formats/obj/obj_reader.h"

#include <QFile>

namespace burnish {
namespace {

class ObjFormat : public MtlFormat {
public:
    ObjFormat()
        : MtlFormat({.extensions = {"obj"},
                     .hasGeometry = true,
                     .exports = true,
                     .exportLabel = tr("&OBJ with MTL and Images…"),
                     .fileType = tr("OBJ files")})
    {
    }

    std::optional<Imported> readModel(const QString& path, const Progress& progress) const override
    {
        Imported imported = readObj(*openForReading(path), path, progress);
        imported.finishMesh(progress);
        return imported;
    }

    std::vector<Finding> checkForLoaders(const OpenedFile& file, const QStringList& conventions) const override
    {
        std::vector<Finding> findings = MtlFormat::checkForLoaders(file, conventions);
        if (const std::optional<Finding> lost = conventions.contains("vtk") ? libraryLostInVtk(file) : std::nullopt) {
            findings.insert(findings.begin(), *lost);
        }
        return findings;
    }

    LoaderCheckList loaderChecks() const override
    {
        LoaderCheckList list = MtlFormat::loaderChecks();
        list.ids << libraryLostId;
        return list;
    }

    SavePlan planSave(const OpenedFile& file, const SaveOptions& options) const override
    {
        return planObjChanges(file, options);
    }

    ExportPlan planExport(const OpenedFile& file, const QString& path, const ExportOptions& options) const override
    {
        return exportObj(file, path, options);
    }
};

} // namespace

const Format& objFormat()
{
    static const ObjFormat format;
    return format;
}

} // namespace burnish
