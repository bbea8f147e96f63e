#include "core/edit/structure_change.h"

#include "core/edit/assigning.h"

namespace burnish {
namespace {

using Reassignment = StructureChange::Reassignment;

std::vector<Reassignment> reassignmentsSince(const Assignments& before, const EditableStage& stage)
{
    std::vector<Reassignment> changes;
    if (before != stage.assignments) {
        const PartIndex parts(stage.baseModel->mesh);
        for (const Assignment& change : changedAssignments(before, stage.assignments)) {
            changes.push_back(
                {stage.record(stage.materials.indexOf(change.material).value()), parts.describe(change.triangles)});
        }
    }
    return changes;
}

/// What the files have of the material may have changed since `record` was taken, so only its values count.
void bringBack(EditableStage& stage, std::size_t index, const MaterialRecord& record)
{
    if (stage.materials.indexOf(record.id)) {
        return;
    }
    const Material& values = record.values;
    const QList<MaterialRecord>& removed = stage.removed;
    MaterialRecord restored;
    if (const auto inFiles = std::ranges::find(removed, record.id, &MaterialRecord::id); inFiles != removed.end()) {
        restored = *inFiles;
        restored.values = values;
    } else {
        restored = newMaterialRecord(stage, values, record.origin, record.original.name);
        restored.id = record.id;
    }
    stage.insert(index, restored);
}

std::vector<Reassignment> reassign(EditableStage& stage, std::span<const Reassignment> changes)
{
    if (changes.empty() || !stage.baseModel) {
        return {changes.begin(), changes.end()};
    }
    const PartIndex parts(stage.baseModel->mesh);
    std::vector<Assignment> fitting;
    std::vector<Reassignment> unapplied;
    for (const Reassignment& change : changes) {
        Reassignment assignment{change.material};
        for (const PartTriangles& faces : change.faces) {
            if (const std::optional<TriangleSet> triangles = parts.locate(faces)) {
                bringBack(stage, stage.materials.size(), change.material);
                fitting.push_back({*triangles, change.material.id});
            } else {
                assignment.faces.push_back(faces);
            }
        }
        if (!assignment.faces.empty()) {
            unapplied.push_back(std::move(assignment));
        }
    }
    assignMaterials(stage, fitting);
    return unapplied;
}

} // namespace

StructureChange StructureChange::between(const EditableStage& before, const EditableStage& after)
{
    StructureChange change{.assigned = reassignmentsSince(before.assignments, after)};
    for (std::size_t index = 0; index < after.materials.size(); ++index) {
        if (!before.materials.indexOf(after.materials.idOf(index))) {
            change.inserted.push_back({index, after.record(index)});
        }
    }
    for (std::size_t index = 0; index < before.materials.size(); ++index) {
        if (const MaterialId id = before.materials.idOf(index); !after.materials.indexOf(id)) {
            change.removed.push_back(id);
        }
    }
    return change;
}

StructureChange StructureChange::unsavedIn(const EditableStage& stage)
{
    StructureChange change{.assigned = reassignmentsSince(stage.savedAssignments, stage)};
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        if (const MaterialRecord record = stage.record(index); !record.isSaved) {
            change.inserted.push_back({index, record});
        }
    }
    for (const MaterialRecord& record : stage.removed) {
        if (record.isSaved) {
            change.removed.push_back(record.id);
        }
    }
    return change;
}

std::vector<Reassignment> StructureChange::applyTo(EditableStage& stage) const
{
    for (const Insertion& insertion : inserted) {
        bringBack(stage, insertion.index, insertion.record);
    }
    std::vector<Reassignment> unapplied = reassign(stage, assigned);
    removeIfUnassigned(stage, stage.materials.indicesOf(removed));
    if (!inserted.empty() || !assigned.empty()) {
        numberNamesThatAreAlike(stage.materials); // The model's files may have gained a name meanwhile.
    }
    stage.followAssignments();
    return unapplied;
}

std::vector<StoredAssignment> storedFormOf(std::span<const Reassignment> assignments)
{
    std::vector<StoredAssignment> stored;
    for (const Reassignment& assignment : assignments) {
        for (const PartTriangles& faces : assignment.faces) {
            stored.push_back({assignment.material.values.name, faces});
        }
    }
    return stored;
}

} // namespace burnish
