#pragma once

#include "core/formats/json/json.h"

#include <set>

// What refers to the entries of a glTF file's lists. Extras are never looked into.
namespace burnish {

/// Whether a member of an object names a texture, as "normalTexture" and those of most extensions do.
bool isTextureInfo(const Json& member);

/// All such members below `value`.
std::vector<Json*> textureInfosIn(Json& value);

/// The members of that name below `value` that are indices.
std::vector<Json*> indicesNamed(const QString& key, Json& value);

/// The whole numbers in the extensions that Burnish does not know. Any of them may be an index into any list.
/// The entries of "materials" at `ignoredMaterials` are passed over.
std::set<std::size_t> numbersInUnknownExtensions(const Json& root, const std::set<std::size_t>& ignoredMaterials = {});

/// Removes entries from a top-level list, and renumbers `references` to the others.
void removeFromList(Json& root, const char* list, const std::set<std::size_t>& indices,
                    const std::vector<Json*>& references);

} // namespace burnish
