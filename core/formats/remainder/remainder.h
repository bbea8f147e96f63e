#pragma once

#include "core/formats/interface/imported.h"
#include "core/formats/json/json.h"

// A remainder is what Burnish keeps in a model's file of the values that its format cannot state. It also records
// what the format did state, so that a value which another program has changed since then overrules it.
namespace burnish {

/// How a remainder names an embedded image, since other programs renumber and rename those.
QString checksumName(const QByteArray& content);

/// `material`, with the checksum names of the images that `model` embeds.
Material withChecksumNames(Material material, const Model& model);

/// What turns `stated` into `wanted`, apart from the name and from the digits that a file rounds away.
MaterialOverride missingFrom(const Material& stated, const Material& wanted);

/// The specular colour, its intensity and its switch, and the shininess. A file's values for them depend on each other.
bool isHighlightKey(const QString& key);

/// Both must have checksum names. It is null if `values` has no key.
Json remainderToJson(const MaterialOverride& values, const Material& stated, const QString& modelPath);

/// Takes in the remainder of a material that holds what its file states, and reports what no longer counts.
/// `findEmbedded` is given a checksum name, and returns that image's `TextureMap::file`, or nothing.
void applyRemainder(
    const Json& remainder, ImportedMaterial& material, Imported& imported,
    const std::function<QString(const QString&)>& findEmbedded = [](const QString& /*name*/) { return QString(); });

void noteUnreadableRemainder(Imported& imported, const QString& material, const QString& cause);

} // namespace burnish
