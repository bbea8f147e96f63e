#include "core/document/saved_state.h"

namespace burnish {

void SavedState::markMaterialsSaved(const Stage& stage)
{
    m_base.materials = m_stored.materials = stage.materials;
}

void SavedState::markSceneSaved(const Stage& stage)
{
    m_base.scene = m_stored.scene = stage.scene;
}

QStringList SavedState::carryMaterialEdits(const Stage& current, Stage& fresh)
{
    QHash<QString, std::size_t> places;
    for (std::size_t index = 0; index < current.originals.size(); ++index) {
        places[current.originals[index].name] = index;
    }
    const std::vector<Material> base = std::exchange(m_base.materials, fresh.materials);
    m_stored.materials = fresh.materials;
    for (std::size_t index = 0; index < fresh.materials.size(); ++index) {
        const QString& name = fresh.originals[index].name;
        Material& material = fresh.materials[index];
        if (places.contains(name)) {
            const std::size_t old = places.take(name);
            m_base.materials[index] = Merge(Merge::Outcome::NextBase)(base[old], current.materials[old], material);
            material = Merge(Merge::Outcome::OursWins)(base[old], current.materials[old], material);
        } else if (m_strayEdits.contains(name)) {
            applyOverride(material, m_strayEdits.take(name));
        }
    }
    for (const auto& [name, old] : places.asKeyValueRange()) {
        if (current.materials[old] != base[old]) {
            m_strayEdits[name] = differenceOf(base[old], current.materials[old]);
        }
    }
    return m_strayEdits.keys();
}

void SavedState::carrySceneEdits(const Stage& current, Stage& fresh)
{
    const Scene base = withViewOf(m_base.scene, current.scene);
    m_stored.scene = withViewOf(fresh.scene, current.scene);
    m_base.scene = Merge(Merge::Outcome::NextBase)(base, current.scene, m_stored.scene);
    fresh.scene = Merge(Merge::Outcome::OursWins)(base, current.scene, m_stored.scene);
}

MaterialOverrides SavedState::startingPoints(const Stage& stage) const
{
    MaterialOverrides points;
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        if (stage.materials[index] != m_base.materials[index]) {
            points.push_back(differenceOf(stage.materials[index], m_base.materials[index]));
            points.back().target = stage.originals[index].name;
        }
    }
    return points;
}

void SavedState::restoreStartingPoints(const Stage& stage, const MaterialOverrides& points)
{
    for (const MaterialOverride& point : points) {
        const auto found = std::ranges::find(stage.originals, point.target, &Material::name);
        if (found != stage.originals.end()) {
            applyOverride(m_base.materials[found - stage.originals.begin()], point);
        }
    }
}

Values SavedState::merged(const Stage& stage, Merge& merge) const
{
    Values values{merge(withViewOf(m_base.scene, stage.scene), stage.scene, withViewOf(m_stored.scene, stage.scene))};
    for (std::size_t index = 0; index < stage.materials.size(); ++index) {
        values.materials.push_back(merge(m_base.materials[index], stage.materials[index], m_stored.materials[index]));
    }
    return values;
}

} // namespace burnish
