#pragma once

#include "core/formats/json/json.h"

#include <map>
#include <set>

// Which material each primitive of a glTF file has.
namespace burnish {

/// A material's `MaterialOrigin::name`: its index, and a checksum by which it is found again once indices have moved.
QByteArray gltfMaterialKey(std::size_t index, const Json& entry);
std::size_t indexInKey(const QByteArray& key);

/// The entry of a key that may be from an earlier version of the file. It is null if that has changed or gone.
const Json& findByOldKey(const Json& root, const QByteArray& key);

/// Primitives are numbered through all nodes, in the file's order. This gives the number of each node's first.
std::vector<std::uint32_t> firstPrimitiveNumbers(const Json& root);

/// Gives the numbered primitives those materials, or none. A mesh is copied where its nodes come to differ, though
/// never its data.
void assignToPrimitives(Json& root, const std::map<std::uint32_t, std::optional<std::size_t>>& materials);

/// The indices among `materials` that a primitive or an extension refers to, or may.
std::set<std::size_t> materialsInUse(Json& root, const std::set<std::size_t>& materials);

/// Removes materials that are not in use, and renumbers the others.
void removeGltfMaterials(Json& root, const std::set<std::size_t>& materials);

} // namespace burnish
