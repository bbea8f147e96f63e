#pragma once

#include "core/stage/model.h"

#include <functional>
#include <memory>

namespace burnish {

class RoughBlocks;

/// Is called every few milliseconds of drawing. It may throw to break off, and must not use OpenGL.
using Checkpoint = std::function<void()>;

/// What a picture shows of its model.
enum class Detail { Full, Proxy };

/// One of the drawings whose mean is a picture. A single one takes each pixel's centre.
struct Sample {
    int index = 0;
    int count = 1;

    /// If set, it is drawn wherever the model would have to be. What is stored of the model is still used.
    std::shared_ptr<const Model> proxy;
    Checkpoint checkpoint = [] {};

    /// If set, only the pixels in these blocks need to be drawn.
    std::shared_ptr<const RoughBlocks> roughBlocks;
};

} // namespace burnish
