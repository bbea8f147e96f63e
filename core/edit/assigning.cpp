#include "core/edit/assigning.h"

#include "core/base/text.h"
#include "core/base/unique_names.h"

#include <QRegularExpression>

#include <set>

namespace burnish {
namespace {

std::vector<std::size_t> indicesWhere(const std::vector<bool>& flags, bool wanted)
{
    std::vector<std::size_t> indices;
    for (std::size_t index = 0; index < flags.size(); ++index) {
        if (flags[index] == wanted) {
            indices.push_back(index);
        }
    }
    return indices;
}

} // namespace

UniqueNames originalNamesOf(const EditableStage& stage)
{
    UniqueNames names;
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        names.claim(stage.materials.originalNameOf(index));
    }
    for (const MaterialRecord& record : stage.removed) {
        names.claim(record.original.name);
    }
    return names;
}

std::vector<bool> assignedFlags(const EditableStage& stage)
{
    std::vector<bool> assigned(stage.materials.size(), !stage.baseModel);
    stage.assignments.forEachRun(
        [&](TriangleRun /*run*/, MaterialId id) { assigned[stage.materials.indexOf(id).value()] = true; });
    return assigned;
}

std::vector<std::size_t> assignedMaterials(const EditableStage& stage)
{
    return indicesWhere(assignedFlags(stage), true);
}

std::vector<std::size_t> unusedMaterials(const EditableStage& stage)
{
    return indicesWhere(assignedFlags(stage), false);
}

std::vector<std::size_t> materialsOn(const EditableStage& stage, const TriangleSet& triangles)
{
    std::vector<std::size_t> materials;
    std::set<std::size_t> seen;
    const auto add = [&](std::size_t index) {
        if (seen.insert(index).second) {
            materials.push_back(index);
        }
    };
    for (const TriangleRun run : triangles.runs()) {
        if (stage.hasParts()) {
            stage.assignments.forEachRunIn(
                run, [&](TriangleRun /*run*/, MaterialId id) { add(stage.materials.indexOf(id).value()); });
        } else {
            stage.model->mesh.layout.materials.forEachRunIn(
                run, [&](TriangleRun /*run*/, std::size_t range) { add(stage.firstAssigned() + range); });
        }
    }
    return materials;
}

TriangleSet trianglesWith(const EditableStage& stage, std::span<const std::size_t> materials)
{
    const std::vector<MaterialId> ids = stage.materials.idsOf(materials);
    const std::set<MaterialId> wanted(ids.begin(), ids.end());
    return stage.assignments.where([&](MaterialId id) { return wanted.contains(id); });
}

std::optional<std::size_t> findMaterial(const EditableStage& stage, const QString& name)
{
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        if (stage.materials[index].name == name) {
            return index;
        }
    }
    return std::nullopt;
}

QString plainMaterialName(const QString& wanted)
{
    static const QRegularExpression awkward(R"([\s\p{Cc}\p{Z}#\\]+)");
    return wanted.isEmpty() ? QString("material") : QString(wanted).replace(awkward, "_");
}

QString freeMaterialName(const QString& wanted, const std::function<bool(const QString&)>& isTaken)
{
    const QString plain = plainMaterialName(wanted);
    QString name = plain;
    for (int number = 2; isTaken(name); ++number) {
        name = plain + '_' + QString::number(number);
    }
    return name;
}

QString freeMaterialName(const EditableStage& stage, const QString& wanted)
{
    QSet<QString> taken;
    for (const Material& material : stage.materials) {
        taken << material.name;
    }
    return freeMaterialName(wanted, [&](const QString& name) { return taken.contains(name); });
}

void numberNamesThatAreAlike(MaterialList& table)
{
    UniqueNames names;
    for (std::size_t index = 0; index < table.size(); ++index) {
        if (const QString name = names.claim(table[index].name); name != table[index].name) {
            table.edit(index).name = name;
        }
    }
}

MaterialRecord newMaterialRecord(const Material& values, MaterialOrigin source, const QString& originalName)
{
    source.isUsed = false;
    return {{.original = {.name = originalName},
             .saved = values,
             .mergeBase = values,
             .origin = std::move(source),
             .isInModel = false,
             .isSaved = false},
            values};
}

std::size_t addMaterial(EditableStage& stage, const Material& values, std::optional<std::size_t> source)
{
    stage.append(newMaterialRecord(values, source ? stage.stateOf(*source).origin : MaterialOrigin(),
                                   originalNamesOf(stage).claim(values.name)));
    return stage.materials.size() - 1;
}

void assignMaterials(EditableStage& stage, std::span<const Assignment> assignments)
{
    if (assignments.empty()) {
        return;
    }
    std::vector<MaterialId> assigned = stage.assignments.toVector();
    for (const Assignment& assignment : assignments) {
        for (const TriangleRun run : assignment.triangles.runs()) {
            std::ranges::fill(std::span(assigned).subspan(run.first, run.count()), assignment.material);
        }
    }
    stage.assignments = Assignments(assigned);
}

void assignMaterial(EditableStage& stage, const TriangleSet& triangles, std::size_t material)
{
    assignMaterials(stage, std::array{Assignment{triangles, stage.materials.idOf(material)}});
}

std::vector<Assignment> changedAssignments(const Assignments& before, const Assignments& after)
{
    std::vector<Assignment> changes;
    std::map<MaterialId, std::size_t> places;
    after.forEachRun([&](TriangleRun whole, MaterialId material) {
        before.forEachRunIn(whole, [&](TriangleRun run, MaterialId old) {
            if (old == material) {
                return;
            }
            if (places.try_emplace(material, changes.size()).second) {
                changes.push_back({.material = material});
            }
            changes[places[material]].triangles.append(run);
        });
    });
    return changes;
}

std::size_t fewestMaterials(const EditableStage& stage)
{
    return stage.baseModel ? 1 : stage.model->mesh.materialRanges.size();
}

void removeIfUnassigned(EditableStage& stage, std::vector<std::size_t> materials)
{
    if (materials.empty()) {
        return;
    }
    const std::vector<bool> assigned = assignedFlags(stage);
    std::erase_if(materials, [&](std::size_t index) { return stage.baseModel && assigned[index]; });
    materials.resize(std::min(materials.size(), assigned.size() - fewestMaterials(stage)));
    stage.remove(materials);
}

void deleteMaterials(EditableStage& stage, std::span<const std::size_t> materials)
{
    const TriangleSet bare = trianglesWith(stage, materials);
    stage.remove(materials);
    std::vector<Assignment> replacements;
    for (const TriangleRun whole : bare.runs()) {
        stage.originalAssignments.forEachRunIn(whole, [&](TriangleRun run, MaterialId original) {
            replacements.push_back({{run}, stage.materials.indexOf(original) ? original : stage.materials.idOf(0)});
        });
    }
    assignMaterials(stage, replacements);
}

} // namespace burnish
