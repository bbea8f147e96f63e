#include "core/render/software/rough_blocks.h"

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

/// A row of levels, and the same row a pixel further in each direction.
struct Neighbours {
    const uchar* below;
    const uchar* own;
    const uchar* above;
    const uchar* left;
    const uchar* right;
};

/// Sets each of `isBent` to 1 or 0. It is one plain loop over bytes, so that the compiler can vectorise it.
void markBends(std::span<uchar> isBent, Neighbours levels)
{
    constexpr int mostBend = 8; // Twice the departure, in levels of 255.
    for (std::size_t at = 0; at < isBent.size(); ++at) {
        const int across = 2 * levels.own[at] - levels.left[at] - levels.right[at];
        const int upward = 2 * levels.own[at] - levels.below[at] - levels.above[at];
        isBent[at] = std::max(std::abs(across), std::abs(upward)) > mostBend ? 1 : 0;
    }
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
    constexpr int channels = 4;
    const int lastRow = sample.height() - 1;
    const int lastColumn = sample.width() - 1;
    const auto rowAt = [&](int y) { return sample.constScanLine(lastRow - std::clamp(y, 0, lastRow)); };
    std::vector<uchar> padded(channels * (sample.width() + std::size_t{2}));
    std::vector<uchar> isBent(channels * static_cast<std::size_t>(sample.width()));
    for (int y = 0; y <= lastRow; ++y) {
        const std::array rows{rowAt(y - 1), rowAt(y), rowAt(y + 1)};
        std::copy_n(rows[1], channels, padded.begin());
        std::copy_n(rows[1], isBent.size(), padded.begin() + channels);
        std::copy_n(padded.end() - channels - channels, channels, padded.end() - channels);
        markBends(isBent, {rows[0], rows[1], rows[2], padded.data(), &padded[channels + channels]});
        for (auto bent = isBent.begin(); (bent = std::find(bent, isBent.end(), 1)) != isBent.end(); ++bent) {
            const auto x = static_cast<int>(bent - isBent.begin()) / channels;
            for (const int row : {std::max(y - 1, 0), std::min(y + 1, lastRow)}) {
                uchar* blocks = m_mask.scanLine(row / side);
                blocks[std::max(x - 1, 0) / side] = blocks[std::min(x + 1, lastColumn) / side] = UINT8_MAX;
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
void RoughBlocks::findTriangles(const Mesh& mesh, const Transforms& transforms)
{
    constexpr std::size_t runIndices = std::size_t{3} * 16;
    const glm::dmat4 toClip = transforms.viewToClip * transforms.meshToView;
    m_ranges.clear();
    m_usedVertices.assign(mesh.positions.size(), 0);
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
        for (const std::uint32_t vertex : std::span(mesh.indices).subspan(first, count)) {
            m_usedVertices[vertex] = 1;
        }
        if (!m_ranges.empty() && m_ranges.back().first + m_ranges.back().count == first) {
            m_ranges.back().count += count;
        } else {
            m_ranges.push_back({first, count});
        }
    }
}

int withOppositeSamplesFirst(int index)
{
    constexpr std::array order{3, 12, 0, 1, 2, 4, 5, 6, 7, 8, 9, 10, 11, 13, 14, 15};
    return order.at(index);
}

} // namespace burnish
