#include "core/formats/remainder/remainder.h"

#include "core/assets/files.h"
#include "core/formats/json/json_material.h"

#include <QCryptographicHash>

namespace burnish {
namespace {

const QStringList highlightKeys{"specular", "specular_intensity", "specular_enabled", "shininess"};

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

/// The keys that the file has stated anew since `recorded`.
QStringList keysChangedSince(const MaterialOverride& recorded, const Material& stated)
{
    MaterialOverride changedMaps = missingFrom(stated, recorded.values);
    changedMaps.keys.clear();
    QStringList keys = keysOf(changedMaps);
    for (const QString& key : recorded.keys) {
        const Field<Material>& field = *findField<Material>(key);
        if (!isNearlyEqual(field.get(stated), field.get(recorded.values))) {
            keys << (isHighlightKey(key) ? highlightKeys : QStringList{key});
        }
    }
    return keys;
}

} // namespace

ReportLine unreadableRemainder(const Place& place, const QString& material, const Error& error)
{
    return {ReportLine::LeftOut, place, material,
            tr("The values that Burnish keeps with it cannot be read. %1").arg(error.cause())};
}

std::optional<MaterialOverride> readRemainder(const Json& values, const RemainderSource& source)
try {
    Report unwanted; // A missing image is reported when the maps are loaded.
    return readMaterial(JsonCursor(values, source.place.file, unwanted), source.resolver);
} catch (const Error& error) {
    source.report.push_back(unreadableRemainder(source.place, source.material, error));
    return std::nullopt;
}

MaterialOverride standingRemainder(const Json& values, const Material& stated, const RemainderSource& source,
                                   const OutdatedKeys& findOutdated)
{
    std::optional<MaterialOverride> remainder = readRemainder(values, source);
    if (!remainder) {
        return {};
    }
    remainder->keys.removeOne("name");
    Material claimed = stated;
    applyOverride(claimed, *remainder);

    const QStringList outdated = findOutdated(claimed);
    remainder->keys.removeIf([&](const QString& key) { return outdated.contains(key); });
    for (const MapSlot slot : mapSlots) {
        remainder->replacesMap[slot] = remainder->replacesMap[slot] && !outdated.contains("maps." + describe(slot).key);
    }
    Material kept = stated;
    applyOverride(kept, *remainder);
    if (const QStringList overruled = keysOf(missingFrom(kept, claimed)); !overruled.isEmpty()) {
        source.report.push_back(
            {ReportLine::LeftOut, source.place, source.material,
             tr("The material has changed since Burnish saved it, which overrules the values kept with it for: %1.")
                 .arg(overruled.join(", "))});
    }
    return *remainder;
}

ExplicitValues explicitValuesOf(const MaterialOverride& remainder)
{
    return {remainder.keys.contains("opacity"), remainder.replacesMap[MapSlot::Opacity],
            remainder.replacesMap[MapSlot::Bump]};
}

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
    return highlightKeys.contains(key);
}

Json remainderToJson(const MaterialOverride& values, const Material& stated, const QString& modelPath)
{
    if (keysOf(values).isEmpty()) {
        return {};
    }
    MaterialOverride recorded = values;
    recorded.values = stated;
    for (const char* key : {"diffuse_source", "vertex_color_multiplies", "vertex_alpha"}) {
        recorded.keys.removeOne(key); // The three fields follow from the mesh, and not from what the material states.
    }
    if (recorded.keys.removeIf(isHighlightKey) > 0) {
        recorded.keys << "specular"
                      << "shininess";
    }
    const PathSpelling spell = relativeTo(modelPath);
    return Json::object().add("values", overrideToJson(values, spell)).add("stated", overrideToJson(recorded, spell));
}

void applyRemainder(const Json& remainder, ImportedMaterial& material, Imported& imported,
                    const std::function<QString(const QString&)>& findEmbedded)
{
    if (remainder.isNull()) {
        return;
    }
    const Material stated = withChecksumNames(material.values, imported.model);
    PathResolver resolver(folderOf(imported.path));
    const RemainderSource source{{imported.path}, stated.name, resolver, imported.report};
    const std::optional<MaterialOverride> recorded = readRemainder(remainder["stated"], source);
    if (!recorded) {
        return;
    }
    MaterialOverride values = standingRemainder(remainder["values"], stated, source, [&](const Material& /*claimed*/) {
        return keysChangedSince(*recorded, stated);
    });
    for (TextureMap& map : values.values.maps.items) {
        map.unknown.clear();
        const auto same = std::ranges::find(stated.maps.items, map.file, &TextureMap::file);
        if (same != stated.maps.items.end()) {
            map.file = material.values.maps.items.at(same - stated.maps.items.begin()).file;
        } else if (const QString file = map.file.startsWith(embeddedPrefix) ? findEmbedded(map.file) : QString();
                   !file.isEmpty()) {
            map.file = file;
        }
    }
    applyOverride(material.values, values);
    material.guessedKeys.removeIf([&](const QString& key) { return values.keys.contains(key); });
    const ExplicitValues kept = explicitValuesOf(values);
    ExplicitValues& known = material.explicitValues;
    known = {known.opacity || kept.opacity, known.opacityMap || kept.opacityMap, known.bumpMap || kept.bumpMap};
}

} // namespace burnish
