#pragma once

#include "core/base/unique_names.h"
#include "core/edit/editable_stage.h"

// Makes, assigns and removes a stage's materials. After any number of changes, call EditableStage::followAssignments.
namespace burnish {

/// For each material, whether any face has it. On a built-in shape, all count as assigned.
std::vector<bool> assignedFlags(const EditableStage& stage);

std::vector<std::size_t> assignedMaterials(const EditableStage& stage);
std::vector<std::size_t> unusedMaterials(const EditableStage& stage);

/// In the order of the first triangle that has each.
std::vector<std::size_t> materialsOn(const EditableStage& stage, const TriangleSet& triangles);

TriangleSet trianglesWith(const EditableStage& stage, std::span<const std::size_t> materials);

std::optional<std::size_t> findMaterial(const EditableStage& stage, const QString& name);

/// `wanted` without blanks, at which some programs cut a name short.
QString plainMaterialName(const QString& wanted);

/// The same, and numbered for as long as it is taken.
QString freeMaterialName(const QString& wanted, const std::function<bool(const QString&)>& isTaken);
QString freeMaterialName(const EditableStage& stage, const QString& wanted);

/// Of two alike, the later gets a number.
void numberNamesThatAreAlike(MaterialList& table);

/// A scene finds a material by its original name, so no two may share one, not even with a removed material.
UniqueNames originalNamesOf(const EditableStage& stage);

/// For a material that no file has. `originalName` must be free.
MaterialRecord newMaterialRecord(const Material& values, MaterialOrigin source, const QString& originalName);

/// Appends a material, whose name must be free, and returns its index. `source` is the one that it is a copy of.
std::size_t addMaterial(EditableStage& stage, const Material& values, std::optional<std::size_t> source = {});

struct Assignment {
    TriangleSet triangles;
    MaterialId material{};
};

/// Where two overlap, the later counts.
void assignMaterials(EditableStage& stage, std::span<const Assignment> assignments);
void assignMaterial(EditableStage& stage, const TriangleSet& triangles, std::size_t material);

/// Where `after` differs from `before`, one for each material.
std::vector<Assignment> changedAssignments(const Assignments& before, const Assignments& after);

/// How many materials the mesh needs to be drawn.
std::size_t fewestMaterials(const EditableStage& stage);

/// Leaves those that a face uses, and as many as the mesh needs.
void removeIfUnassigned(EditableStage& stage, std::vector<std::size_t> materials);

/// The materials' faces go back to what the model's file gives them if that stays, and else to the first material that
/// stays. At least `fewestMaterials` must stay.
void deleteMaterials(EditableStage& stage, std::span<const std::size_t> materials);

} // namespace burnish
