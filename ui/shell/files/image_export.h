#pragma once

#include "core/analysis/explained_picture.h"

namespace burnish {

class Viewport;

struct PictureChoice {
    PictureOptions options;
    Explanations explanations;
};

/// Starts from the viewport's own size. A sweep changes `materials`, and the equations are those of the first. Null if
/// the user cancels.
std::optional<PictureChoice> askPictureOptions(Viewport& viewport, const std::vector<std::size_t>& materials);

} // namespace burnish
