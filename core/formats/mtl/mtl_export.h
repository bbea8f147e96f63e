#pragma once

#include "core/formats/interface/format.h"

namespace burnish {

/// The materials that are assigned, new or edited. The other unused ones may belong to other models.
std::vector<std::size_t> exportedMaterials(const EditableStage& stage);

/// Those materials under distinct names that OBJ and MTL can spell. Each change is reported.
std::vector<Material> withMtlNames(const EditableStage& stage, std::span<const std::size_t> indices,
                                   const QString& path, Report& report);

/// The text of a library at `path`. The names must come from `withMtlNames`, and no image may be embedded.
QByteArray formatMtl(const std::vector<Material>& materials, const QString& path, ImageSet images, Report& report);

/// Whether a library is just as an export left it, so that replacing it loses nothing of anyone's.
bool isUntouchedExport(const QByteArray& content);

/// Gives each map the file that `place` returns for its own, which is asked once for each image.
/// Those that are not as they were are added to `exported`, and those that cannot be shown are reported there.
void placeImages(std::vector<Material>& materials, ImageSet& images, ExportPlan& exported,
                 const std::function<QString(const QString&)>& place);

/// Embedded images and those of My Presets go beside it, and the others are named where they are.
ExportPlan exportMtl(const OpenedFile& source, const QString& path, const ExportOptions& options);

} // namespace burnish
