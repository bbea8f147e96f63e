#pragma once

#include "core/edit/stored_edits.h"
#include "core/formats/json/json_fields.h"

// The members of a scene that add, remove and assign materials.
namespace burnish {

inline const QStringList structureKeys{"new_materials", "removed_materials", "assignments"};

StructureEdits readStructure(const JsonCursor& scene);

/// Adds only the members that are not empty.
void addStructure(Json& scene, const StructureEdits& structure);

} // namespace burnish
