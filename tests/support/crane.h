#pragma once

#include "core/document/saving.h"
#include "tests/support/scratch.h"

// A model that is edited in place. Its nodes "base" and "jib" share one mesh, whose primitives have two triangles and
// one. In COLLADA they have "paint" and "rubber". In glTF each has "paint" and "steel".
namespace burnish::test {

using Replacements = std::vector<std::pair<QByteArray, QByteArray>>;

/// The text of "crane.dae" or "crane.gltf", with the first of each of those pieces replaced.
QByteArray craneText(const QString& name, const Replacements& replacements = {});

/// Opens the file, changes one of its materials, and saves it.
SaveResult saveEdit(const QString& path, const QString& material, const std::function<void(Material&)>& change);

/// The same for any change.
SaveResult saveEdit(const QString& path, const std::function<void(EditableStage&)>& change);

Material materialIn(const QString& path, const QString& name);

/// The diffuse colour that Assimp finds on each mesh of each node, in order. It is empty if Assimp refuses the file.
std::vector<Color> diffusesSeenByAssimp(const QString& path);

} // namespace burnish::test
