#pragma once

#include "core/analysis/explained_picture.h"

namespace burnish {

class Viewport;

struct PictureChoice {
    PictureOptions options;
    Explanations explanations;
    int turntableFrames = 0; ///< 0 for a single picture.
    QString extension = "png";
};

/// Starts from the viewport's own size. A sweep changes `materials`, and the equations are those of the first. Null if
/// the user cancels.
std::optional<PictureChoice> askPictureOptions(Viewport& viewport, const std::vector<std::size_t>& materials);

} // namespace burnish
