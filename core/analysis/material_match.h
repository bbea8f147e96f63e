#pragma once

#include "core/render/renderer.h"

namespace burnish {

class Progress;

struct MaterialMatch {
    Material material;
    Difference before;
    Difference after;
};

/// Fits the diffuse colour, the specular colour and the shininess of one material by least squares, so that pane
/// `other` shows in this view what the first pane shows now. A value that changes no pixel there stays as it is.
MaterialMatch matchMaterial(Renderer& renderer, const Stage& stage, std::size_t material, std::size_t other,
                            QSize paneSize, Progress& progress);

} // namespace burnish
