#pragma once

#include "core/assets/path_resolver.h"
#include "core/base/error.h"
#include "core/formats/interface/imported.h"
#include "core/formats/json/json.h"

// A remainder is what Burnish keeps in a model's files of the values that their format cannot state. It is a material
// override in JSON, and a stated value that another program has changed since then overrules it. The formats differ
// only in where they keep it, and in how they tell such a change.
namespace burnish {

/// The material of a file whose remainder is being read, and where its faults are reported.
struct RemainderSource {
    Place place;
    QString material;
    PathResolver& resolver;
    Report& report;
};

ReportLine unreadableRemainder(const Place& place, const QString& material, const Error& error);

/// Null if `values` cannot be read, which is reported.
std::optional<MaterialOverride> readRemainder(const Json& values, const RemainderSource& source);

/// Is given a material with its whole remainder, and returns the keys that the file now contradicts.
using OutdatedKeys = std::function<QStringList(const Material& claimed)>;

/// The part of the remainder `values` that still counts for a material which its file states as `stated`. The rest is
/// reported.
MaterialOverride standingRemainder(const Json& values, const Material& stated, const RemainderSource& source,
                                   const OutdatedKeys& findOutdated);

/// The values among a remainder's that no reader's rule may reinterpret.
ExplicitValues explicitValuesOf(const MaterialOverride& remainder);

/// How a remainder names an embedded image, since other programs renumber and rename those.
QString checksumName(const QByteArray& content);

/// `material`, with the checksum names of the images that `model` embeds.
Material withChecksumNames(Material material, const Model& model);

/// What turns `stated` into `wanted`, apart from the name and from the digits that a file rounds away.
MaterialOverride missingFrom(const Material& stated, const Material& wanted);

/// The specular colour, its intensity and its switch, and the shininess. A file's values for them depend on each other.
bool isHighlightKey(const QString& key);

// COLLADA and glTF tell a change by keeping what was stated beside the remainder's values.

/// Both materials must have checksum names. The result is null if `values` has no key.
Json remainderToJson(const MaterialOverride& values, const Material& stated, const QString& modelPath);

/// Takes in the remainder of a material that holds what its file states, and reports what no longer counts.
/// `findEmbedded` is given a checksum name, and returns that image's `TextureMap::file`, or nothing.
void applyRemainder(
    const Json& remainder, ImportedMaterial& material, Imported& imported,
    const std::function<QString(const QString&)>& findEmbedded = [](const QString& /*name*/) { return QString(); });

} // namespace burnish
