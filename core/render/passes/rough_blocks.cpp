#include "core/render/passes/rough_blocks.h"

#include <glm/gtc/type_precision.hpp>

namespace burnish {
namespace {

/// The part of a picture of `size` that a box covers, with a pixel to spare for the samples' offsets.
QRectF areaOfBox(const glm::vec3& low, const glm::vec3& high, const glm::dmat4& toClip, QSize size)
{
    glm::dvec2 least(std::numeric_limits<double>::max());
    glm::dvec2 most = -least;
    for (unsigned corner = 0; corner < 8; ++corner) {
        const glm::dvec4 clip =
            toClip * glm::dvec4(glm::mix(low, high, glm::bvec3(corner & 1U, corner & 2U, corner & 4U)), 1);
        if (clip.w <= 0) {
            return {QPoint(), size};
        }
        const glm::dvec2 pixel = (glm::dvec2(clip) / clip.w + 1.0) / 2.0 * glm::dvec2(size.width(), size.height());
        least = glm::min(least, pixel);
        most = glm::max(most, pixel);
    }
    return {QPointF(least.x - 1, least.y - 1), QPointF(most.x + 1, most.y + 1)};
}

} // namespace

RoughBlocks::RoughBlocks(QSize tile)
    : m_tile(tile),
      m_mask((tile.width() + side - 1) / side, (tile.height() + side - 1) / side, QImage::Format_Grayscale8)
{
    m_mask.fill(0);
}

/// A pixel is rough where it departs from the straight line between its neighbours. Those count as rough with it.
void RoughBlocks::add(const QImage& sample)
{
    constexpr int mostBend = 8; // Twice the departure, in levels of 255.
    const auto rowAt = [&](int y) {
        return reinterpret_cast<const glm::u8vec4*>(
            sample.constScanLine(sample.height() - 1 - std::clamp(y, 0, sample.height() - 1)));
    };
    const int lastColumn = sample.width() - 1;
    for (int y = 0; y < sample.height(); ++y) {
        const std::array rows{rowAt(y - 1), rowAt(y), rowAt(y + 1)};
        for (int x = 0; x <= lastColumn; ++x) {
            const int left = std::max(x - 1, 0);
            const int right = std::min(x + 1, lastColumn);
            const glm::ivec4 twice = 2 * glm::ivec4(rows[1][x]);
            const glm::ivec4 bend = glm::max(glm::abs(twice - glm::ivec4(rows[1][left]) - glm::ivec4(rows[1][right])),
                                             glm::abs(twice - glm::ivec4(rows[0][x]) - glm::ivec4(rows[2][x])));
            if (std::max({bend.r, bend.g, bend.b, bend.a}) > mostBend) {
                for (const int row : {std::max(y - 1, 0), std::min(y + 1, sample.height() - 1)}) {
                    m_mask.scanLine(row / side)[left / side] = m_mask.scanLine(row / side)[right / side] = UINT8_MAX;
                }
            }
        }
    }
}

bool RoughBlocks::touches(const QRectF& area) const
{
    const QRect blocks =
        (QRectF(area.topLeft() / side, area.size() / side) & m_mask.rect()).toAlignedRect() & m_mask.rect();
    for (int row = blocks.top(); row <= blocks.bottom(); ++row) {
        if (std::ranges::count(std::span(m_mask.constScanLine(row) + blocks.left(), blocks.width()), UINT8_MAX) > 0) {
            return true;
        }
    }
    return false;
}

/// Triangles that follow each other in a file mostly lie together, so a short run of them has a small box.
std::vector<IndexRange> RoughBlocks::rangesOver(const Mesh& mesh, const Transforms& transforms) const
{
    constexpr std::size_t runIndices = std::size_t{3} * 16;
    const glm::dmat4 toClip = transforms.viewToClip * transforms.meshToView;
    std::vector<IndexRange> ranges;
    for (std::size_t first = 0; first < mesh.indices.size(); first += runIndices) {
        const std::size_t count = std::min(runIndices, mesh.indices.size() - first);
        glm::vec3 low = mesh.cornerPosition(first);
        glm::vec3 high = low;
        for (std::size_t corner = first + 1; corner < first + count; ++corner) {
            low = glm::min(low, mesh.cornerPosition(corner));
            high = glm::max(high, mesh.cornerPosition(corner));
        }
        if (!touches(areaOfBox(low, high, toClip, m_tile))) {
            continue;
        }
        if (!ranges.empty() && ranges.back().first + ranges.back().count == first) {
            ranges.back().count += count;
        } else {
            ranges.push_back({first, count});
        }
    }
    return ranges;
}

} // namespace burnish
