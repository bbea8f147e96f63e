#pragma once

#include "core/base/report.h"
#include "core/edit/editable_stage.h"

#include <glm/mat3x3.hpp>

namespace burnish {

/// From a mesh's own coordinates to those of an export.
struct ExportPlacement {
    glm::dmat3 turn{1};
    double scale = 1;
};

enum class ExportUnit { AsInMesh, Metres };

/// The axis of the source file's own coordinates that points up on the stage.
Axis upAxisInSource(const EditableStage& stage);

/// Stands the model upright along `up`. Any difference from the axes or the unit of its file is added to `report`.
ExportPlacement placeForExport(const EditableStage& stage, Axis up, ExportUnit unit, const QString& path,
                               Report& report);

} // namespace burnish
