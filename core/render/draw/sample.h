#pragma once

#include "core/base/progress.h"
#include "core/stage/model.h"

#include <memory>

namespace burnish {

class RoughBlocks;

/// What a picture shows of its model.
enum class Detail { Full, Proxy };

/// One of the drawings whose mean is a picture. A single one takes each pixel's centre.
struct Sample {
    int index = 0;
    int count = 1;

    /// If set, it is drawn wherever the model would have to be. What is stored of the model is still used.
    std::shared_ptr<const Model> proxy;
    Progress progress; ///< A checkpoint comes every few milliseconds of drawing.

    /// If set, only the pixels in these blocks need to be drawn.
    std::shared_ptr<const RoughBlocks> roughBlocks;
};

} // namespace burnish
