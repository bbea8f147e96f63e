#pragma once

#include "core/formats/json/json.h"

// Keeps a glTF material, or a part of one, so that it can be put back after the file's lists have changed.
namespace burnish {

/// As `MaterialOrigin::text`: the entry, with a description of each texture beside its index.
QByteArray textOfGltfMaterial(const Json& entry, const Json& root);

/// The entry of such a text, which is null if it is none. Its textures are found in `root` or added to it. One whose
/// embedded image has gone is left out, and `lostMaps` gets its key.
Json gltfMaterialOfText(const QByteArray& text, Json& root, QStringList& lostMaps);

/// Adds the extensions below `value` to those that the file says it uses.
void declareExtensionsIn(const Json& value, Json& root);

// glTF allows no other extension of a material beside KHR_materials_unlit. So those wait in the material's extras.

/// The extensions of an entry that an unlit material may not have.
QStringList extensionsForLitMaterial(const Json& entry);
void parkExtensions(Json& entry, const QStringList& names, const Json& root);
void unparkExtensions(Json& entry, Json& root);

} // namespace burnish
