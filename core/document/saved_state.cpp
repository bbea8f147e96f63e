#include "core/document/saved_state.h"

namespace burnish {
namespace {

/// Gives a record that has just been read the identity and the unsaved edits of `earlier`.
void carryOver(const MaterialRecord& earlier, MaterialRecord& fresh)
{
    fresh.id = earlier.id;
    fresh.mergeBase = Merge(Merge::Outcome::NextBase)(earlier.mergeBase, earlier.values, fresh.saved);
    fresh.values = Merge(Merge::Outcome::OursWins)(earlier.mergeBase, earlier.values, fresh.saved);
    for (const QString& key : earlier.confirmedKeys) {
        if (fresh.holdsGuess(key)) {
            fresh.confirmedKeys << key;
        }
    }
}

} // namespace

void SavedState::markSceneSaved(const Stage& stage)
{
    m_baseScene = m_storedScene = stage.scene;
}

QStringList SavedState::carryMaterialEdits(const Stage& current, Stage& fresh)
{
    QHash<QString, const MaterialRecord*> unmatched;
    for (std::size_t index = 0; index < current.materials.size(); ++index) {
        unmatched[current.materials.record(index).original.name] = &current.materials.record(index);
    }
    MaterialTable carried;
    for (std::size_t index = 0; index < fresh.materials.size(); ++index) {
        MaterialRecord record = fresh.materials.record(index);
        if (const MaterialRecord* earlier = unmatched.take(record.original.name)) {
            carryOver(*earlier, record);
        } else if (m_removed.contains(record.original.name)) {
            const Removed removed = m_removed.take(record.original.name);
            record.id = removed.id;
            applyOverride(record.values, removed.edits.value_or(MaterialOverride()));
        }
        carried.append(std::move(record));
    }
    fresh.materials = carried;

    for (const MaterialRecord* gone : std::as_const(unmatched)) {
        Removed& removed = m_removed[gone->original.name] = {gone->id};
        if (gone->values != gone->mergeBase) {
            removed.edits = differenceOf(gone->mergeBase, gone->values);
        }
    }
    QStringList waiting = m_removed.keys();
    waiting.removeIf([this](const QString& name) { return !m_removed[name].edits; });
    return waiting;
}

void SavedState::carrySceneEdits(const Stage& current, Stage& fresh)
{
    const Scene base = withViewOf(m_baseScene, current.scene);
    m_storedScene = withViewOf(fresh.scene, current.scene);
    m_baseScene = Merge(Merge::Outcome::NextBase)(base, current.scene, m_storedScene);
    fresh.scene = Merge(Merge::Outcome::OursWins)(base, current.scene, m_storedScene);
}

MaterialOverrides SavedState::startingPoints(const Stage& stage)
{
    MaterialOverrides points;
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        if (const MaterialRecord& record = stage.materials.record(index); record.values != record.mergeBase) {
            points.push_back(differenceOf(record.values, record.mergeBase));
            points.back().target = record.original.name;
        }
    }
    return points;
}

void SavedState::restoreStartingPoints(Stage& stage, const MaterialOverrides& points)
{
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        const auto point =
            std::ranges::find(points, stage.materials.record(index).original.name, &MaterialOverride::target);
        if (point != points.end()) {
            applyOverride(stage.materials.editRecord(index).mergeBase, *point);
        }
    }
}

Values SavedState::merged(const Stage& stage, Merge& merge) const
{
    Values values{merge(withViewOf(m_baseScene, stage.scene), stage.scene, withViewOf(m_storedScene, stage.scene))};
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        const MaterialRecord& record = stage.materials.record(index);
        values.materials.push_back(merge(record.mergeBase, record.values, record.saved));
    }
    return values;
}

void SavedState::forgetConflicts(Stage& stage)
{
    m_baseScene = m_storedScene;
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        MaterialRecord& record = stage.materials.editRecord(index);
        record.mergeBase = record.saved;
    }
}

} // namespace burnish
