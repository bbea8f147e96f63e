#pragma once

#include "core/mesh/mesh.h"
#include "core/render/draw/sample.h"
#include "core/render/gl/gl_object.h"

#include <chrono>
#include <optional>

namespace burnish {

/// Hands triangles to the driver a few milliseconds' worth at a time, so that drawing can be broken off.
/// One slice is rasterised while the next is set up, which keeps all cores of a software driver busy.
class Slicer {
public:
    /// Draws the start of `indices`, from the buffer that is bound, and returns how many it took.
    std::size_t drawSome(const IndexRange& indices, const Progress& progress);

private:
    void endSlice(const Progress& progress);

    static constexpr std::size_t smallestSlice = 3 * std::size_t{8192};

    std::size_t m_sliceIndices = 4 * smallestSlice;
    std::size_t m_pendingIndices = 0;
    std::chrono::steady_clock::time_point m_sliceStart;
    std::optional<GlFence> m_lastSlice;
};

} // namespace burnish
