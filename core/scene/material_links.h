#pragma once

#include "core/scene/material.h"

namespace burnish {

/// A tie between values of a material, which the editor can keep while one of them is edited. No file stores it.
struct MaterialLink {
    FieldInfo info;
    QString follows; ///< The key of the field that it stands below, or nothing for the maps.
    std::function<bool(const Material&)> applies; ///< Whether the material has anything to tie.
    std::function<bool(const Material&)> holds;

    /// Ties `edited` again, going by what has changed since `before`.
    std::function<void(Material& edited, const Material& before)> restore;
};

/// Ambient to diffuse, U to V, and the maps' tiling to each other, in the order in which they are restored.
const std::vector<MaterialLink>& materialLinks();

} // namespace burnish
