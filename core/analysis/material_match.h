#pragma once

#include "core/render/passes/difference.h"
#include "core/render/renderer.h"

namespace burnish {

struct Progress;

struct MaterialMatch {
    std::map<std::size_t, Material> materials; ///< The materials that have changed, by their index.
    Difference before;                         ///< Over all the views.
    Difference after;
};

// The functions below fit the diffuse colour, the specular colour and the shininess by least squares, so that pane
// `other` shows what the first pane shows now. The ambient colour is fitted too where the panes light it differently. A
// value that changes no pixel stays as it is.

/// Fits one material in the scene's own view.
MaterialMatch matchMaterial(Renderer& renderer, const Stage& stage, std::size_t material, std::size_t other,
                            QSize paneSize, const Progress& progress);

/// Fits every material that is assigned, over six views from around the model. On a built-in shape, each is shown in
/// turn.
MaterialMatch matchAllMaterials(Renderer& renderer, const Stage& stage, std::size_t other, const Progress& progress);

} // namespace burnish
