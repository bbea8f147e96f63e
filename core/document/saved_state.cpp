#include "core/document/saved_state.h"

#include "core/base/text.h"
#include "core/edit/scene_edits.h"

#include <set>

namespace burnish {
namespace {

/// Gives a record that has just been read the identity and the unsaved edits of `earlier`.
void carryOver(const MaterialRecord& earlier, MaterialRecord& fresh)
{
    fresh.id = earlier.id;
    fresh.keysToRewrite = earlier.keysToRewrite;
    fresh.mergeBase = Merge(Merge::Outcome::NextBase)(earlier.mergeBase, earlier.values, fresh.saved);
    fresh.values = Merge(Merge::Outcome::OursWins)(earlier.mergeBase, earlier.values, fresh.saved);
    for (const QString& key : earlier.confirmedKeys) {
        if (fresh.holdsGuess(key)) {
            fresh.confirmedKeys << key;
        }
    }
}

/// For each of `fresh`, the same material among `earlier`, or null. It is known by its id, or else by the name that the
/// files had, or else by the name that it has been given since.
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
    m_unappliedAssignments = unsaved.applyTo(fresh);

    Report report = reportUnappliedAssignments(storedFormOf(m_unappliedAssignments), fresh.scene.model);
    for (const auto& [name, vanished] : m_vanished.asKeyValueRange()) {
        if (vanished.edits && !fresh.materials.indexOf(vanished.id)) {
            report.push_back({ReportLine::Missing,
                              {fresh.scene.model},
                              name,
                              tr("The model no longer has it. Its unsaved edits come back if it does.")});
        }
    }
    return report;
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
            carryOver(*match, record);
            matched.insert(match->id);
            if (match->original.name != record.original.name) {
                renames[match->original.name] = record.original.name;
            }
        } else if (const auto vanished = m_vanished.find(record.original.name);
                   vanished != m_vanished.end() && !current.materials.indexOf(vanished->id)) {
            record.id = vanished->id;
            applyOverride(record.values, vanished->edits.value_or(MaterialOverride()));
        }
        m_vanished.remove(record.original.name);
        adopted = record.id;
    }
    for (std::size_t index = 0; index < current.materials.size(); ++index) {
        if (const MaterialRecord& gone = earlier[index]; gone.isSaved && !matched.contains(gone.id)) {
            m_vanished[gone.original.name] = {gone.id, gone.values == gone.mergeBase
                                                           ? std::nullopt
                                                           : std::optional(differenceOf(gone.mergeBase, gone.values))};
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

void SavedState::forgetConflicts(EditableStage& stage)
{
    m_baseScene = m_storedScene;
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        stage.editRecord(index, [](MaterialRecord& record) { record.mergeBase = record.saved; });
    }
}

bool SavedState::sceneDiffers(const EditableStage& stage) const
{
    Scene stored = withViewOf(m_storedScene, stage.scene);
    if (isPaneWithItsCounterpart(stage.scene.panes, stored.panes)) {
        stored.panes = stage.scene.panes;
    }
    return stored != stage.scene;
}

} // namespace burnish
