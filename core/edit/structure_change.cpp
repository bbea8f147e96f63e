#include "core/edit/structure_change.h"

#include "core/edit/assigning.h"
#include "core/scene/merge.h"

#include <set>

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

using Departed = std::map<MaterialId, MaterialState>;

/// What the files have of a material may have changed since its record was taken, so only its edits count.
void bringBack(EditableStage& stage, std::span<const Insertion> wanted, const Departed& departed)
{
    if (wanted.empty()) {
        return;
    }
    std::map<MaterialId, const MaterialRecord*> inFiles;
    for (const MaterialRecord& record : std::as_const(stage.removed)) {
        inFiles[record.id] = &record;
    }
    UniqueNames names = originalNamesOf(stage);
    std::set<MaterialId> seen;
    std::vector<Insertion> insertions;
    for (const auto& [index, record] : wanted) {
        if (stage.materials.indexOf(record.id) || !seen.insert(record.id).second) {
            continue;
        }
        MaterialRecord& restored = insertions.emplace_back(Insertion{index}).record;
        if (inFiles.contains(record.id)) {
            restored = *inFiles[record.id];
            restored.values = Merge(Merge::Outcome::OursWins)(record.mergeBase, record.values, restored.values);
            restored.isRemovalContested = false;
        } else {
            const MaterialState& last = departed.contains(record.id) ? departed.at(record.id) : record;
            restored = newMaterialRecord(record.values, last.origin, names.claim(record.original.name));
            restored.earlierVersion = last.earlierVersion;
            restored.id = record.id;
        }
    }
    stage.insert(insertions);
}

std::vector<Reassignment> reassign(EditableStage& stage, std::span<const Reassignment> changes,
                                   const Departed& departed)
{
    if (changes.empty() || !stage.baseModel) {
        return {changes.begin(), changes.end()};
    }
    const PartIndex parts(stage.baseModel->mesh);
    std::vector<Assignment> fitting;
    std::vector<Insertion> needed;
    std::vector<Reassignment> unapplied;
    for (const Reassignment& change : changes) {
        Reassignment assignment{change.material};
        for (const PartTriangles& faces : change.faces) {
            if (const std::optional<TriangleSet> triangles = parts.locate(faces)) {
                fitting.push_back({*triangles, change.material.id});
            } else {
                assignment.faces.push_back(faces);
            }
        }
        if (assignment.faces.size() < change.faces.size() && !stage.materials.indexOf(change.material.id)) {
            needed.push_back({SIZE_MAX, change.material});
        }
        if (!assignment.faces.empty()) {
            unapplied.push_back(std::move(assignment));
        }
    }
    bringBack(stage, needed, departed);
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

std::vector<Reassignment> StructureChange::applyTo(EditableStage& stage, const Departed& departed) const
{
    bringBack(stage, inserted, departed);
    std::vector<Reassignment> unapplied = reassign(stage, assigned, departed);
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
