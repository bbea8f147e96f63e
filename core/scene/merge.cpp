#include "core/scene/merge.h"

#include "core/base/text.h"
#include "core/scene/value_text.h"

namespace burnish {
namespace {

QString briefly(const Value& value)
{
    return formatValue(value);
}

QString briefly(const ShaderChoice& shader)
{
    QStringList words{shader.isSet() ? shader.file : tr("none")};
    for (const auto& [name, value] : shader.uniforms.asKeyValueRange()) {
        words << name + ' ' + formatNumber(value);
    }
    return words.join(", ");
}

QString briefly(const TextureMap& map)
{
    return map.isSet() ? map.file : tr("none");
}

template <class Item>
QString briefly(const std::vector<Item>& list)
{
    return tr("a list of %1").arg(list.size());
}

} // namespace

template <class Item>
Item Merge::pick(const QString& field, const Item& base, const Item& ours, const Item& theirs)
{
    if (ours == base || theirs == base || ours == theirs) {
        return ours == base || m_outcome == Outcome::NextBase ? theirs : ours;
    }
    m_conflicts.push_back({m_subject, field, briefly(ours), briefly(theirs)});
    if (m_outcome == Outcome::NextBase) {
        return base;
    }
    return m_outcome == Outcome::OursWins ? ours : theirs;
}

template <class Owner>
Owner Merge::mergeFields(const Owner& base, const Owner& ours, const Owner& theirs, const QString& prefix)
{
    Owner merged = theirs;
    for (const Field<Owner>& field : fieldsOf<Owner>()) {
        field.set(merged, pick(prefix + field.label, field.get(base), field.get(ours), field.get(theirs)));
    }
    if constexpr (std::is_same_v<Owner, Pane>) {
        merged.pinned = pick(prefix + tr("Pinned materials"), base.pinned, ours.pinned, theirs.pinned);
        merged.shader = pick(prefix + tr("Shader"), base.shader, ours.shader, theirs.shader);
    }
    merged.unknown = pick(prefix + tr("Unknown keys"), base.unknown, ours.unknown, theirs.unknown);
    return merged;
}

template <class Owner>
std::vector<Owner> Merge::mergeList(const QString& label, const std::vector<Owner>& base,
                                    const std::vector<Owner>& ours, const std::vector<Owner>& theirs)
{
    // Items can be told apart only by their places, which hold unless one was taken out or put in between.
    const auto keepsPlaces = [&](const std::vector<Owner>& list) {
        return list.size() == base.size() ||
               (list.size() > base.size() && std::equal(base.begin(), base.end(), list.begin()));
    };
    if (!keepsPlaces(ours) || !keepsPlaces(theirs)) {
        return pick(label, base, ours, theirs);
    }
    auto merged = pick<std::vector<Owner>>(label, {}, {ours.begin() + std::ssize(base), ours.end()},
                                           {theirs.begin() + std::ssize(base), theirs.end()});
    merged.insert(merged.begin(), base.begin(), base.end());
    for (std::size_t index = 0; index < base.size(); ++index) {
        merged[index] =
            mergeFields(base[index], ours[index], theirs[index], QString("%1 %2, ").arg(label).arg(index + 1));
    }
    return merged;
}

Material Merge::operator()(const Material& base, const Material& ours, const Material& theirs)
{
    if (ours == base) {
        return theirs;
    }
    m_subject = ours.name;
    Material merged = mergeFields(base, ours, theirs);
    merged.unknownMaps = pick(tr("Unknown maps"), base.unknownMaps, ours.unknownMaps, theirs.unknownMaps);
    for (const MapSlot slot : mapSlots) {
        const QString label = tr("%1 map").arg(describe(slot).label);
        merged.maps[slot] = base.maps[slot].isSet() && ours.maps[slot].isSet() && theirs.maps[slot].isSet()
                                ? mergeFields(base.maps[slot], ours.maps[slot], theirs.maps[slot], label + ", ")
                                : pick(label, base.maps[slot], ours.maps[slot], theirs.maps[slot]);
    }
    return merged;
}

Scene Merge::operator()(const Scene& base, const Scene& ours, const Scene& theirs)
{
    m_subject = tr("The scene");
    Scene merged = mergeFields(base, ours, theirs);
    merged.camera = mergeFields(base.camera, ours.camera, theirs.camera, tr("Camera, "));
    merged.environment = mergeFields(base.environment, ours.environment, theirs.environment, tr("Environment, "));
    merged.lights = mergeList(tr("Light"), base.lights, ours.lights, theirs.lights);
    merged.panes = mergeList(tr("Pane"), base.panes, ours.panes, theirs.panes);
    return merged;
}

} // namespace burnish
