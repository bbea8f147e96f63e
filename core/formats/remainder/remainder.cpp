#include "core/formats/remainder/remainder.h"

#include "core/assets/files.h"
#include "core/base/error.h"
#include "core/formats/json/json_material.h"

#include <QCryptographicHash>

namespace burnish {
namespace {

/// Colours and exponents that are converted from glTF's keep five digits.
bool isNearlyEqual(const Value& one, const Value& other)
{
    const std::vector<double> numbers = componentsOf(one);
    return numbers.empty() ? one == other : std::ranges::equal(numbers, componentsOf(other), [](double a, double b) {
        return std::abs(a - b) <= 6e-5 * std::max(std::abs(a), std::abs(b)) + 1e-6;
    });
}

/// `wanted`, with the values of `stated` where they are nearly the same.
template <class Owner>
Owner snappedTo(const Owner& stated, Owner wanted)
{
    for (const Field<Owner>& field : fieldsOf<Owner>()) {
        if (isNearlyEqual(field.get(stated), field.get(wanted))) {
            field.set(wanted, field.get(stated));
        }
    }
    return wanted;
}

/// Takes out of `values` what the file has stated anew since `recorded`.
void dropOutdated(MaterialOverride& values, const MaterialOverride& recorded, const Material& stated)
{
    const MaterialOverride changed = missingFrom(stated, recorded.values);
    for (const QString& key : recorded.keys) {
        const Field<Material>& field = *findField<Material>(key);
        if (!isNearlyEqual(field.get(stated), field.get(recorded.values))) {
            values.keys.removeIf(
                [&](const QString& own) { return own == key || (isHighlightKey(own) && isHighlightKey(key)); });
        }
    }
    for (const MapSlot slot : mapSlots) {
        values.replacesMap[slot] = values.replacesMap[slot] && !changed.replacesMap[slot];
    }
}

} // namespace

QString checksumName(const QByteArray& content)
{
    constexpr qsizetype digits = 12;
    return embeddedPrefix +
           QString::fromLatin1(QCryptographicHash::hash(content, QCryptographicHash::Sha1).toHex()).left(digits);
}

Material withChecksumNames(Material material, const Model& model)
{
    for (TextureMap& map : material.maps.items) {
        if (model.embeddedImages.contains(map.file)) {
            map.file = checksumName(model.embeddedImages[map.file]);
        }
    }
    return material;
}

MaterialOverride missingFrom(const Material& stated, const Material& wanted)
{
    Material near = snappedTo(stated, withoutUnknownKeys(wanted));
    near.name = stated.name;
    for (const MapSlot slot : mapSlots) {
        const TextureMap& own = stated.maps[slot];
        near.maps[slot] = own.isSet() || near.maps[slot].isSet() ? snappedTo(own, near.maps[slot]) : own;
    }
    return differenceOf(stated, near);
}

bool isHighlightKey(const QString& key)
{
    return key == "specular" || key == "specular_intensity" || key == "specular_enabled" || key == "shininess";
}

Json remainderToJson(const MaterialOverride& values, const Material& stated, const QString& modelPath)
{
    if (keysOf(values).isEmpty()) {
        return {};
    }
    MaterialOverride recorded = values;
    recorded.values = stated;
    for (const char* key : {"diffuse_source", "vertex_color_multiplies", "vertex_alpha"}) {
        recorded.keys.removeOne(key); // These follow from the mesh, and not from what the material states.
    }
    if (recorded.keys.removeIf(isHighlightKey) > 0) {
        recorded.keys << "specular"
                      << "shininess";
    }
    const PathSpelling spell = relativeTo(modelPath);
    return Json::object().add("values", overrideToJson(values, spell)).add("stated", overrideToJson(recorded, spell));
}

void noteUnreadableRemainder(Imported& imported, const QString& material, const QString& cause)
{
    imported.note(ReportLine::LeftOut, material,
                  tr("The values that Burnish keeps with it cannot be read. %1").arg(cause));
}

void applyRemainder(const Json& remainder, ImportedMaterial& material, Imported& imported,
                    const std::function<QString(const QString&)>& findEmbedded)
{
    if (remainder.isNull()) {
        return;
    }
    const Material stated = withChecksumNames(material.values, imported.model);
    MaterialOverride values;
    MaterialOverride recorded;
    try {
        Report unwanted; // A missing image is reported when the maps are loaded.
        PathResolver resolver(folderOf(imported.path));
        values = readMaterial(JsonCursor(remainder["values"], imported.path, unwanted), resolver);
        recorded = readMaterial(JsonCursor(remainder["stated"], imported.path, unwanted), resolver);
    } catch (const Error& error) {
        noteUnreadableRemainder(imported, stated.name, error.cause());
        return;
    }
    values.keys.removeOne("name");
    Material whole = stated;
    applyOverride(whole, values);
    dropOutdated(values, recorded, stated);
    Material kept = stated;
    applyOverride(kept, values);
    if (const QStringList overruled = keysOf(missingFrom(kept, whole)); !overruled.isEmpty()) {
        imported.note(ReportLine::LeftOut, stated.name,
                      tr("It has changed since Burnish saved it, which overrules the values kept with it for: %1.")
                          .arg(overruled.join(", ")));
    }

    for (TextureMap& map : values.values.maps.items) {
        map.unknown.clear();
        const auto* same = std::ranges::find(stated.maps.items, map.file, &TextureMap::file);
        if (same != stated.maps.items.end()) {
            map.file = material.values.maps.items.at(same - stated.maps.items.begin()).file;
        } else if (const QString file = map.file.startsWith(embeddedPrefix) ? findEmbedded(map.file) : QString();
                   !file.isEmpty()) {
            map.file = file;
        }
    }
    applyOverride(material.values, values);
    ExplicitValues& known = material.explicitValues;
    known = {known.opacity || values.keys.contains("opacity"), known.opacityMap || values.replacesMap[MapSlot::Opacity],
             known.bumpMap || values.replacesMap[MapSlot::Bump]};
}

} // namespace burnish
