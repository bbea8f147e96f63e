#pragma once

#include <cstddef>

namespace burnish {

/// The work done so far, by which tests can tell that none is wasted.
struct RenderCounts {
    std::size_t samples = 0;
    std::size_t triangles = 0;
    std::size_t materialScans = 0; ///< Passes over all materials.
};

} // namespace burnish
