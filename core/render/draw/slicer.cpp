#include "core/render/draw/slicer.h"

namespace burnish {

std::size_t Slicer::drawSome(const IndexRange& indices, const Progress& progress)
{
    using namespace std::chrono_literals;
    if (m_pendingIndices == m_sliceIndices) {
        const auto took = std::chrono::steady_clock::now() - m_sliceStart;
        m_sliceIndices = took < 2ms ? 2 * m_sliceIndices : m_sliceIndices;
        m_sliceIndices = took > 8ms ? std::max(smallestSlice, m_sliceIndices / 2) : m_sliceIndices;
        endSlice(progress);
    }
    const std::size_t count = std::min(indices.count, m_sliceIndices - m_pendingIndices);
    // NOLINTNEXTLINE(performance-no-int-to-ptr): OpenGL takes the offset into the buffer as a pointer.
    const auto* offset = reinterpret_cast<const void*>(indices.first * sizeof(std::uint32_t));
    glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(count), GL_UNSIGNED_INT, offset);
    m_pendingIndices += count;
    return count;
}

void Slicer::endSlice(const Progress& progress)
{
    m_pendingIndices = 0;
    m_sliceStart = std::chrono::steady_clock::now();
    if (const std::optional<GlFence> sliceBefore = std::exchange(m_lastSlice, GlFence())) {
        sliceBefore->wait();
    }
    progress.checkpoint();
}

} // namespace burnish
