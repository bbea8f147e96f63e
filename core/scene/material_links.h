#pragma once

#include "core/scene/material.h"

namespace burnish {

/// A tie between values of a material, which the editor can keep while one of them is edited. No file stores it.
struct MaterialLink {
    FieldInfo info;
    QString follows; ///< The key of the field that it stands below, or nothing for each map's scale.
    std::function<bool(const Material&)> applies; ///< Whether the material has anything to tie.
    std::function<bool(const Material&)> holds;

    /// Ties `edited` again, going by what has changed since `before`.
    std::function<void(Material& edited, const Material& before)> restore;
};

/// Whether the ambient colour is the diffuse one times some number, as far as files round them.
bool isAmbientInProportion(const Material& material);

/// The ambient colour that is to `diffuse` what the material's is to its own. It grows above 1 only with `diffuse`.
Color ambientFollowing(const Material& material, const Color& diffuse);

/// Ambient to diffuse, U to V, and the maps' tiling to each other, in the order in which they are restored.
const std::vector<MaterialLink>& materialLinks();

} // namespace burnish
