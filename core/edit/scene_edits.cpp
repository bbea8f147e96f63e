#include "core/edit/scene_edits.h"

#include "core/base/text.h"
#include "core/edit/assigning.h"

#include <QSet>

namespace burnish {
namespace {

/// An override of "*" is for the materials that the model's file uses. The others may belong to other models.
std::vector<bool> usedInModelFlags(const EditableStage& stage)
{
    std::vector<bool> isUsed(stage.materials.size());
    for (std::size_t index = 0; index < isUsed.size(); ++index) {
        isUsed[index] = stage.stateOf(index).origin.isUsed;
    }
    return isUsed;
}

QHash<QString, MaterialId> idsByOriginalName(const MaterialList& table)
{
    QHash<QString, MaterialId> ids;
    for (std::size_t index = 0; index < table.size(); ++index) {
        ids[table.originalNameOf(index)] = table.idOf(index);
    }
    return ids;
}

std::vector<StoredAssignment> storedAssignmentsOf(const EditableStage& stage)
{
    std::vector<StoredAssignment> stored;
    if (stage.assignments != stage.originalAssignments) {
        const PartIndex parts(stage.baseModel->mesh);
        for (const Assignment& assignment : changedAssignments(stage.originalAssignments, stage.assignments)) {
            const QString& name = stage.materials.originalNameOf(stage.materials.indexOf(assignment.material).value());
            for (PartTriangles& faces : parts.describe(assignment.triangles)) {
                stored.push_back({name, std::move(faces)});
            }
        }
    }
    // An assignment that does not fit is kept until its part is assigned to anew.
    QSet<QString> assignedParts;
    for (const StoredAssignment& assignment : stored) {
        assignedParts << assignment.faces.part;
    }
    std::ranges::copy_if(
        stage.unappliedEdits.assignments, std::back_inserter(stored),
        [&](const StoredAssignment& assignment) { return !assignedParts.contains(assignment.faces.part); });
    return stored;
}

std::vector<std::size_t> indicesWithOriginalNames(const MaterialList& table, const QStringList& names)
{
    const QHash<QString, MaterialId> ids = idsByOriginalName(table);
    std::vector<MaterialId> named;
    for (const QString& name : names) {
        named.push_back(ids.value(name));
    }
    return table.indicesOf(named);
}

/// Leaves the stage with the model's own materials and the new ones that `structure` lists. Other new ones are removed.
void setNewMaterials(EditableStage& stage, const StructureEdits& structure)
{
    const QStringList& names = structure.newMaterials;
    stage.setRecords(stage.allRecords());
    std::vector<std::size_t> unwanted;
    QSet<QString> lacking(names.begin(), names.end());
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        if (!lacking.remove(stage.materials.originalNameOf(index)) && !stage.stateOf(index).isInModel) {
            unwanted.push_back(index);
        }
    }
    for (const QString& name : names) {
        if (lacking.remove(name)) {
            const auto [library, text] = structure.sources.value(name);
            stage.append(newMaterialRecord({.name = name}, {.library = library, .text = text}, name));
        }
    }
    stage.remove(unwanted);
}

/// Writing an assignment into a model can put its faces in another order, by which the scene no longer finds them.
bool isWrittenIntoModel(const StoredAssignment& assignment, MaterialId material, const EditableStage& stage,
                        const PartIndex& parts)
{
    const TriangleSet part = parts.locate({assignment.faces.part}).value_or(TriangleSet());
    const std::size_t count = part.count() - part.subtracted(stage.originalAssignments.labelled(material)).count();
    return count > 0 && count == assignment.faces.triangles.value_or(part).count();
}

void applyStoredAssignments(EditableStage& stage, std::span<const StoredAssignment> stored)
{
    stage.assignments = stage.originalAssignments;
    if (stored.empty() || !stage.baseModel) {
        stage.unappliedEdits.assignments.assign(stored.begin(), stored.end());
        return;
    }
    const QHash<QString, MaterialId> ids = idsByOriginalName(stage.materials);
    const PartIndex parts(stage.baseModel->mesh);
    std::vector<Assignment> fitting;
    for (const StoredAssignment& assignment : stored) {
        if (const std::optional<TriangleSet> triangles = parts.locate(assignment.faces);
            triangles && ids.contains(assignment.material)) {
            fitting.push_back({*triangles, ids[assignment.material]});
        } else if (!isWrittenIntoModel(assignment, ids.value(assignment.material), stage, parts)) {
            stage.unappliedEdits.assignments.push_back(assignment);
        }
    }
    assignMaterials(stage, fitting);
}

void retarget(MaterialOverrides& overrides, const QHash<QString, QString>& renames)
{
    for (MaterialOverride& replacement : overrides) {
        if (replacement.target != everyMaterial && renames.contains(replacement.target)) {
            replacement.target = overrideTargetOf(renames[replacement.target]);
        }
    }
}

} // namespace

StoredEdits storedEditsOf(const EditableStage& stage)
{
    const MaterialList& table = stage.materials;
    StructureEdits structure = stage.unappliedEdits;
    structure.assignments = storedAssignmentsOf(stage);
    QSet<QString> rewritten;
    for (const MaterialRecord& record : stage.removed) {
        rewritten << overrideTargetOf(record.original.name);
        if (record.isInModel) {
            structure.removedMaterials << record.original.name;
        }
    }
    MaterialOverrides overrides = stage.overrides;
    std::erase_if(overrides, [&](const MaterialOverride& entry) { return rewritten.contains(entry.target); });
    for (std::size_t index = 0; index < table.size(); ++index) {
        const MaterialRecord record = stage.record(index);
        const QString target = overrideTargetOf(record.original.name);
        if (!record.isInModel) {
            structure.newMaterials << record.original.name;
            if (!record.origin.text.isEmpty()) {
                structure.sources[record.original.name] = {record.origin.library, record.textToCopy()};
            }
            if (std::ranges::count(overrides, target, &MaterialOverride::target) == 0) {
                overrides.push_back(wholeOverride(target, record.values));
                overrides.back().replacesMap = {};
            }
        }
    }
    return {recordOverrides(stage.column(&MaterialState::original), table.values(), overrides, usedInModelFlags(stage)),
            structure};
}

void applyStoredEdits(EditableStage& stage, const StoredEdits& edits)
{
    stage.unappliedEdits = {};
    stage.overrides = edits.overrides;
    setNewMaterials(stage, edits.structure);
    applyStoredAssignments(stage, edits.structure.assignments);
    removeIfUnassigned(stage, indicesWithOriginalNames(stage.materials, edits.structure.removedMaterials));
    stage.materials.setValues(
        applyOverrides(stage.column(&MaterialState::original), edits.overrides, usedInModelFlags(stage)));
}

void followRenames(StoredEdits& edits, std::vector<Pane>& panes, const EditableStage& model,
                   QHash<QString, QString> known)
{
    QSet<QString> givenUp(edits.structure.removedMaterials.begin(), edits.structure.removedMaterials.end());
    for (const MaterialOverride& replacement : edits.overrides) {
        if (replacement.keys.contains("name") && replacement.values.name != replacement.target) {
            known.insert(replacement.target, known.value(replacement.target, replacement.values.name));
            givenUp << replacement.target;
        }
    }
    if (known.isEmpty()) {
        return;
    }
    QHash<QString, bool> isUsed;
    for (std::size_t index = 0; index < model.materials.size(); ++index) {
        isUsed[model.materials.originalNameOf(index)] = model.stateOf(index).origin.isUsed;
    }
    known.removeIf([&](const QHash<QString, QString>::iterator& rename) {
        return isUsed.value(rename.key()) || !isUsed.contains(*rename) || givenUp.contains(*rename);
    });
    retarget(edits.overrides, known);
    renamePins(panes, known);
    for (QString& name : edits.structure.newMaterials) {
        name = known.value(name, name);
    }
    for (StoredAssignment& assignment : edits.structure.assignments) {
        assignment.material = known.value(assignment.material, assignment.material);
    }
}

void renamePins(std::vector<Pane>& panes, const QHash<QString, QString>& renames)
{
    for (Pane& pane : panes) {
        retarget(pane.pinned, renames);
    }
}

Report reportUnappliedAssignments(std::span<const StoredAssignment> unapplied, const QString& file)
{
    QMap<QString, QStringList> partsByMaterial;
    for (const StoredAssignment& assignment : unapplied) {
        partsByMaterial[assignment.material] << assignment.faces.part;
    }
    Report report;
    for (const auto& [material, parts] : partsByMaterial.asKeyValueRange()) {
        report.push_back({ReportLine::LeftOut,
                          {file},
                          material,
                          tr("The material's assignment to %1 no longer fits the model, and is not applied.")
                              .arg(quotedList(parts))});
    }
    return report;
}

bool differsFromModel(const EditableStage& stage)
{
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        const Material& original = stage.stateOf(index).original;
        if (stage.materials[index] != original &&
            withoutUnknownKeys(stage.materials[index]) != withoutUnknownKeys(original)) {
            return true;
        }
    }
    return stage.hasNewStructure();
}

} // namespace burnish
