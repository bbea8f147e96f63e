#pragma once

#include "core/formats/json/json.h"

#include <map>
#include <set>

// Which material each primitive of a glTF file has.
namespace burnish {

/// A material's `MaterialOrigin::name` is its index.
inline std::size_t indexInKey(const QByteArray& key)
{
    return key.toUInt();
}

/// How many sets of texture coordinates a primitive has.
std::size_t uvSetCountOf(const Json& primitive);

/// The materials of `after` that have a map for which one of their primitives lacks the texture coordinates, unless
/// that was so in `before`.
std::set<std::size_t> materialsWithoutUvs(const Json& before, const Json& after);

/// Primitives are numbered through all nodes, in the file's order. This gives the number of each node's first.
std::vector<std::uint32_t> firstPrimitiveNumbers(const Json& root);

/// Gives the numbered primitives those materials, or none. A mesh is copied where its nodes come to differ, though
/// never its data.
void assignToPrimitives(Json& root, const std::map<std::uint32_t, std::optional<std::size_t>>& materials);

/// The indices among `materials` that must stay: those that a primitive refers to, and those whose removal would
/// change what an extension that Burnish does not know may refer to.
std::set<std::size_t> materialsInUse(Json& root, const std::set<std::size_t>& materials);

/// Removes materials that are not in use, and renumbers the others.
void removeGltfMaterials(Json& root, const std::set<std::size_t>& materials);

} // namespace burnish
