#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

/// An MTL alone, whose materials are shown on the material ball. OBJ derives from it, and keeps its materials alike.
class MtlFormat : public Format {
public:
    /// Adds to `info` what holds for every format that saves into MTL files.
    explicit MtlFormat(FormatInfo info);

    std::optional<Imported> readModel(const QString& path, const Progress& progress) const override;

    /// A used material that is no longer defined keeps its values.
    Imported rereadMaterials(const OpenedFile& earlier) const override;

    std::vector<Finding> checkForLoaders(const OpenedFile& file, const QStringList& conventions) const override;
    LoaderCheckList loaderChecks() const override;
    SavePlan planSave(const OpenedFile& file, const SaveOptions& options) const override;
    ExportPlan planExport(const OpenedFile& file, const QString& path, const ExportOptions& options) const override;
};

const Format& mtlFormat();

} // namespace burnish
