#include "core/document/saved_state.h"

#include "core/base/text.h"
#include "core/edit/assigning.h"
#include "core/edit/scene_edits.h"

#include <list>
#include <set>

namespace burnish {
namespace {

/// Gives a record that has just been read the identity and the unsaved edits of `earlier`.
void carryOver(const MaterialRecord& earlier, MaterialRecord& fresh)
{
    fresh.id = earlier.id;
    fresh.keysToRewrite = earlier.keysToRewrite;
    if (earlier.origin.text.isEmpty() || earlier.origin.text == fresh.origin.text) {
        fresh.earlierVersion = earlier.earlierVersion;
    }
    fresh.mergeBase = Merge(Merge::Outcome::NextBase)(earlier.mergeBase, earlier.values, fresh.saved);
    fresh.values = Merge(Merge::Outcome::OursWins)(earlier.mergeBase, earlier.values, fresh.saved);
    for (const QString& key : earlier.confirmedKeys) {
        if (fresh.holdsGuess(key)) {
            fresh.confirmedKeys << key;
        }
    }
}

bool hasEdits(const MaterialRecord& record)
{
    return record.values != record.mergeBase;
}

bool hasChangedInFile(const MaterialRecord& earlier, const MaterialRecord& fresh)
{
    const bool hasTexts = !earlier.origin.text.isEmpty() && !fresh.origin.text.isEmpty();
    return hasTexts ? earlier.origin.text != fresh.origin.text : earlier.saved != fresh.saved;
}

/// The faces among `faces` whose material is not the one that the open file has, by the open file's.
std::vector<Assignment> savedAssignmentsOn(const EditableStage& stage, const TriangleSet& faces)
{
    std::vector<Assignment> saved;
    if (faces.isEmpty()) {
        return saved;
    }
    for (Assignment& assignment : changedAssignments(stage.assignments, stage.savedAssignments)) {
        assignment.triangles = assignment.triangles.subtracted(assignment.triangles.subtracted(faces));
        if (!assignment.triangles.isEmpty()) {
            saved.push_back(std::move(assignment));
        }
    }
    return saved;
}

/// For each of `fresh`, the same material among `earlier`, or null. It is known by its id, or else by the name that the
/// files had, or else by the name that it has been given since. One that others have renamed is known by its values.
std::vector<const MaterialRecord*> matchRecords(std::span<const MaterialRecord> earlier,
                                                std::span<const MaterialRecord> fresh)
{
    std::vector<const MaterialRecord*> matches(fresh.size());
    std::set<const MaterialRecord*> taken;
    const auto matchBy = [&](auto earlierKey, auto freshKey) {
        std::map<decltype(freshKey(fresh.front())), const MaterialRecord*> candidates;
        for (const MaterialRecord& record : earlier) {
            if (!taken.contains(&record)) {
                candidates.try_emplace(earlierKey(record), &record);
            }
        }
        for (std::size_t index = 0; index < fresh.size(); ++index) {
            if (const auto found = candidates.find(freshKey(fresh[index]));
                matches[index] == nullptr && found != candidates.end()) {
                taken.insert(matches[index] = found->second);
                candidates.erase(found);
            }
        }
    };
    const auto id = [](const MaterialRecord& record) { return record.id; };
    const auto originalName = [](const MaterialRecord& record) { return record.original.name; };
    matchBy(id, id);
    matchBy(originalName, originalName);
    matchBy([](const MaterialRecord& record) { return record.values.name; }, originalName);
    std::list<const MaterialRecord*> gone;
    for (const MaterialRecord& record : earlier) {
        if (!taken.contains(&record) && record.isInModel && record.isSaved) {
            gone.push_back(&record);
        }
    }
    for (std::size_t index = 0; index < fresh.size() && !gone.empty(); ++index) {
        Material renamed = fresh[index].original;
        const auto isSameButForName = [&](const MaterialRecord* record) {
            renamed.name = record->original.name;
            return renamed == record->original;
        };
        if (const auto found = matches[index] == nullptr ? std::ranges::find_if(gone, isSameButForName) : gone.end();
            found != gone.end()) {
            matches[index] = *found;
            gone.erase(found);
        }
    }
    return matches;
}

} // namespace

void SavedState::markSceneSaved(const EditableStage& stage)
{
    m_baseScene = m_storedScene = stage.scene;
}

Report SavedState::carryMaterialEdits(const EditableStage& current, EditableStage& fresh)
{
    adoptRecords(current, fresh);
    StructureChange unsaved = StructureChange::unsavedIn(current);
    unsaved.assigned.insert(unsaved.assigned.begin(), m_unappliedAssignments.begin(), m_unappliedAssignments.end());
    if (fresh.hasParts() && fresh.baseModel == current.baseModel) {
        fresh.model = current.model; // The current mesh most likely has the assignments already.
    }
    const TriangleSet contested = contestedFacesIn(current, fresh);
    m_unappliedAssignments = unsaved.applyTo(fresh);
    m_contestedFaces = {};
    for (const Assignment& theirs : savedAssignmentsOn(fresh, contested)) {
        m_contestedFaces = m_contestedFaces.united(theirs.triangles);
    }

    Report report = reportUnappliedAssignments(storedFormOf(m_unappliedAssignments), fresh.scene.model);
    for (const auto& [name, vanished] : m_vanished.asKeyValueRange()) {
        if (hasEdits(vanished) && !fresh.materials.indexOf(vanished.id)) {
            report.push_back({ReportLine::Missing,
                              {fresh.scene.model},
                              name,
                              tr("The model no longer has it. Its unsaved edits come back if it does.")});
        }
    }
    return report;
}

/// The faces that have an unsaved assignment, and to which the files have given another material since it was made.
TriangleSet SavedState::contestedFacesIn(const EditableStage& current, const EditableStage& fresh) const
{
    if (!current.hasParts() || !fresh.hasParts() || current.assignments == current.savedAssignments) {
        return {};
    }
    if (current.baseModel == fresh.baseModel && current.savedAssignments == fresh.savedAssignments) {
        return m_contestedFaces;
    }
    const PartIndex before(current.baseModel->mesh);
    const PartIndex after(fresh.baseModel->mesh);
    const auto inFresh = [&](const TriangleSet& triangles) {
        TriangleSet located;
        for (const PartTriangles& faces : before.describe(triangles)) {
            located = located.united(after.locate(faces).value_or(TriangleSet()));
        }
        return located;
    };
    TriangleSet contested = inFresh(m_contestedFaces);
    for (const auto& [triangles, base] : changedAssignments(current.assignments, current.savedAssignments)) {
        contested = contested.united(inFresh(triangles).subtracted(fresh.savedAssignments.labelled(base)));
    }
    return contested;
}

void SavedState::adoptRecords(const EditableStage& current, EditableStage& fresh)
{
    const std::vector<MaterialRecord> earlier = current.allRecords();
    std::vector<MaterialRecord> records = fresh.allRecords();
    const std::vector<const MaterialRecord*> matches = matchRecords(earlier, records);
    std::map<MaterialId, MaterialId> adoptedIds;
    std::set<MaterialId> matched;
    QHash<QString, QString> renames;
    for (std::size_t index = 0; index < records.size(); ++index) {
        MaterialRecord& record = records[index];
        MaterialId& adopted = adoptedIds[record.id];
        if (const MaterialRecord* match = matches[index]) {
            const bool isRemoved = match->isSaved && !current.materials.indexOf(match->id);
            record.isRemovalContested = isRemoved && (match->isRemovalContested || hasChangedInFile(*match, record));
            carryOver(*match, record);
            matched.insert(match->id);
            if (match->original.name != record.original.name) {
                renames[match->original.name] = record.original.name;
            }
        } else if (const auto vanished = m_vanished.find(record.original.name);
                   vanished != m_vanished.end() && !current.materials.indexOf(vanished->id)) {
            record.id = vanished->id;
            applyOverride(record.values, differenceOf(vanished->mergeBase, vanished->values));
        }
        m_vanished.remove(record.original.name);
        adopted = record.id;
    }
    for (std::size_t index = 0; index < current.materials.size(); ++index) {
        if (const MaterialRecord& gone = earlier[index]; gone.isSaved && !matched.contains(gone.id)) {
            m_vanished[gone.original.name] = gone;
        }
    }

    const std::span kept = std::span(records).first(fresh.materials.size());
    fresh.setRecords(kept);
    fresh.removed = {records.begin() + std::ssize(kept), records.end()};
    for (Assignments* assignments : {&fresh.assignments, &fresh.originalAssignments, &fresh.savedAssignments}) {
        *assignments = assignments->mapped([&](MaterialId id) { return adoptedIds.at(id); });
    }
    renamePins(fresh.scene.panes, renames);
}

void SavedState::carrySceneEdits(const EditableStage& current, EditableStage& fresh)
{
    const Scene base = withViewOf(m_baseScene, current.scene);
    m_storedScene = withViewOf(fresh.scene, current.scene);
    m_baseScene = Merge(Merge::Outcome::NextBase)(base, current.scene, m_storedScene);
    fresh.scene = Merge(Merge::Outcome::OursWins)(base, current.scene, m_storedScene);
}

MaterialOverrides SavedState::startingPoints(const EditableStage& stage)
{
    MaterialOverrides points;
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        if (const MaterialRecord record = stage.record(index); record.isSaved && record.values != record.mergeBase) {
            points.push_back(differenceOf(record.values, record.mergeBase));
            points.back().target = record.original.name;
        }
    }
    return points;
}

void SavedState::restoreStartingPoints(EditableStage& stage, const MaterialOverrides& points)
{
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        const auto point = std::ranges::find(points, stage.materials.originalNameOf(index), &MaterialOverride::target);
        if (point != points.end()) {
            stage.editRecord(index, [&](MaterialRecord& record) { applyOverride(record.mergeBase, *point); });
        }
    }
}

EditableStage SavedState::merged(const EditableStage& stage, Merge& merge) const
{
    EditableStage result = stage;
    result.scene = merge(withViewOf(m_baseScene, stage.scene), stage.scene, withViewOf(m_storedScene, stage.scene));
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        const MaterialRecord record = stage.record(index);
        result.materials.edit(index) = merge(record.mergeBase, record.values, record.saved);
    }
    return result;
}

bool SavedState::hasWaitingEdits() const
{
    return std::ranges::any_of(m_vanished, hasEdits);
}

EditableStage SavedState::withWaitingEdits(EditableStage stage) const
{
    StructureChange change;
    for (const MaterialRecord& record : m_vanished) {
        if (hasEdits(record)) {
            change.inserted.push_back({SIZE_MAX, record});
        }
    }
    if (!change.isEmpty()) {
        change.applyTo(stage);
    }
    return stage;
}

std::vector<Conflict> SavedState::structureConflicts(const EditableStage& stage) const
{
    std::vector<Conflict> conflicts;
    std::map<MaterialId, QString> names;
    for (const MaterialRecord& record : stage.removed) {
        names[record.id] = record.values.name;
        if (record.isRemovalContested) {
            conflicts.push_back({record.values.name, tr("The material"), tr("deleted"), tr("edited")});
        }
    }
    for (const MaterialRecord& record : m_vanished) {
        if (hasEdits(record)) {
            conflicts.push_back({record.values.name, tr("The material"), tr("edited"), tr("deleted")});
        }
    }
    const auto nameOf = [&](MaterialId id) {
        const std::optional<std::size_t> index = stage.materials.indexOf(id);
        return index ? stage.materials[*index].name : names[id];
    };
    for (const auto& [faces, theirs] : savedAssignmentsOn(stage, m_contestedFaces)) {
        const FileLayout& layout = stage.baseModel->mesh.layout;
        const std::uint32_t first = faces.runs().front().first;
        conflicts.push_back({layout.partNames[layout.parts.at(first)], tr("Material"),
                             nameOf(stage.assignments.at(first)), nameOf(theirs)});
    }
    return conflicts;
}

EditableStage SavedState::withStructureMerged(EditableStage stage, Merge::Outcome outcome) const
{
    if (outcome != Merge::Outcome::TheirsWins) {
        return withWaitingEdits(std::move(stage));
    }
    std::vector<Assignment> theirs = savedAssignmentsOn(stage, m_contestedFaces);
    std::vector<Insertion> kept;
    for (const MaterialRecord& record : std::as_const(stage.removed)) {
        if (record.isRemovalContested) {
            theirs.push_back({stage.savedAssignments.labelled(record.id), record.id});
        }
        if (record.isRemovalContested || std::ranges::count(theirs, record.id, &Assignment::material) > 0) {
            kept.push_back({SIZE_MAX, record});
        }
    }
    stage.insert(kept);
    assignMaterials(stage, theirs);
    return stage;
}

void SavedState::forgetConflicts(EditableStage& stage)
{
    m_contestedFaces = {};
    for (MaterialRecord& record : m_vanished) {
        record.values = record.mergeBase;
    }
    for (MaterialRecord& record : stage.removed) {
        record.isRemovalContested = false;
    }
    m_baseScene = m_storedScene;
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        stage.editRecord(index, [](MaterialRecord& record) { record.mergeBase = record.saved; });
    }
}

bool SavedState::sceneDiffers(const EditableStage& stage) const
{
    Scene stored = withViewOf(m_storedScene, stage.scene);
    // Which renderers the panes show is a way of looking, like the layout. What has been set in a pane is work.
    const auto editedAmong = [](std::vector<Pane> panes) {
        std::erase_if(panes, [](const Pane& pane) {
            return pane == (pane.shader.isSet() ? paneForShader(pane.shader.file) : paneFor(pane.convention));
        });
        return panes;
    };
    if (editedAmong(stage.scene.panes) == editedAmong(stored.panes)) {
        stored.panes = stage.scene.panes;
    }
    return stored != stage.scene;
}

} // namespace burnish
