#pragma once

#include "core/edit/editable_stage.h"
#include "core/mesh/renumbering.h"

namespace burnish {

/// Gives an export that has been opened the material ids of the stage that it was made from, and that stage's embedded
/// images, so that the steps of its history still apply. Returns where the triangles have gone, or null if the two
/// cannot be matched.
std::optional<Renumbering> adoptIdentities(EditableStage& exported, const EditableStage& source);

} // namespace burnish
