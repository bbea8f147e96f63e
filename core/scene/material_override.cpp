#include "core/scene/material_override.h"

#include "core/base/text.h"
#include "core/base/unique_names.h"

namespace burnish {
namespace {

// A source of the diffuse colour replaces that colour unless the same override says that it multiplies. Scenes that
// were written before the second field existed depend on that.
const QString diffuseSourceKey = "diffuse_source";
const QString multipliesKey = "vertex_color_multiplies";

QHash<QString, std::size_t> indexByTarget(const MaterialOverrides& overrides)
{
    QHash<QString, std::size_t> indices;
    for (std::size_t i = 0; i < overrides.size(); ++i) {
        indices[overrides[i].target] = i;
    }
    return indices;
}

void recordDifferences(MaterialOverride& record, const Material& base, const Material& edited)
{
    for (const Field<Material>& field : fieldsOf<Material>()) {
        field.set(record.values, field.get(edited));
        if (field.get(edited) != field.get(base) && !record.keys.contains(field.key)) {
            record.keys << field.key;
        }
    }
    if (edited.vertexColorMultiplies && record.keys.contains(diffuseSourceKey) &&
        !record.keys.contains(multipliesKey)) {
        record.keys << multipliesKey;
    }
    record.values.maps = edited.maps;
    for (const MapSlot slot : mapSlots) {
        record.replacesMap[slot] = record.replacesMap[slot] || edited.maps[slot] != base.maps[slot];
    }
}

} // namespace

QString overrideTargetOf(const QString& materialName)
{
    return materialName == everyMaterial ? '\\' + materialName : materialName;
}

void applyOverride(Material& material, const MaterialOverride& replacement)
{
    material.vertexColorMultiplies = material.vertexColorMultiplies && !replacement.keys.contains(diffuseSourceKey);
    for (const Field<Material>& field : fieldsOf<Material>()) {
        if (replacement.keys.contains(field.key)) {
            field.set(material, field.get(replacement.values));
        }
    }
    for (const MapSlot slot : mapSlots) {
        if (replacement.replacesMap[slot]) {
            material.maps[slot] = replacement.values.maps[slot];
        }
    }
}

QStringList keysOf(const MaterialOverride& replacement)
{
    QStringList keys = replacement.keys;
    for (const MapSlot slot : mapSlots) {
        if (replacement.replacesMap[slot]) {
            keys << "maps." + describe(slot).key;
        }
    }
    return keys;
}

MaterialOverride wholeOverride(const QString& target, const Material& material)
{
    MaterialOverride whole{target, material};
    whole.values.name = Material().name;
    std::ranges::transform(fieldsOf<Material>(), std::back_inserter(whole.keys), &FieldInfo::key);
    whole.keys.removeOne("name");
    whole.replacesMap.items.fill(true);
    return whole;
}

MaterialOverride differenceOf(const Material& base, const Material& edited)
{
    MaterialOverride difference{.target = base.name};
    recordDifferences(difference, base, edited);
    return difference;
}

std::vector<Material> applyOverrides(std::span<const Material> originals, const MaterialOverrides& overrides,
                                     const std::vector<bool>& takesEvery)
{
    const QHash<QString, std::size_t> indices = indexByTarget(overrides);
    std::vector<Material> materials(originals.begin(), originals.end());
    UniqueNames names;
    for (std::size_t i = 0; i < materials.size(); ++i) {
        Material& material = materials[i];
        for (const QString& target : {QString(everyMaterial), overrideTargetOf(material.name)}) {
            if (indices.contains(target) && (target != everyMaterial || takesEvery.empty() || takesEvery[i])) {
                applyOverride(material, overrides[indices[target]]);
            }
        }
        material.name = names.claim(material.name);
    }
    return materials;
}

MaterialOverrides recordOverrides(std::span<const Material> originals, std::span<const Material> edited,
                                  MaterialOverrides earlier, const std::vector<bool>& takesEvery)
{
    const QHash<QString, std::size_t> indices = indexByTarget(earlier);
    for (std::size_t i = 0; i < originals.size(); ++i) {
        Material base = originals[i];
        if (indices.contains(everyMaterial) && (takesEvery.empty() || takesEvery[i])) {
            applyOverride(base, earlier[indices[everyMaterial]]);
        }
        if (const QString target = overrideTargetOf(originals[i].name); indices.contains(target)) {
            recordDifferences(earlier[indices[target]], base, edited[i]);
        } else if (edited[i] != base) {
            recordDifferences(earlier.emplace_back(MaterialOverride{.target = target}), base, edited[i]);
        }
    }
    return earlier;
}

} // namespace burnish
