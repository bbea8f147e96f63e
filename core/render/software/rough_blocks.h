#pragma once

#include "core/mesh/mesh.h"
#include "core/render/draw/projection.h"

#include <QImage>

namespace burnish {

/// The blocks of a tile in which a picture has an edge or other fine detail. Anywhere else, the mean of two opposite
/// samples is within a level of that of many, so only these blocks need the rest.
class RoughBlocks {
public:
    static constexpr int side = 4; ///< In pixels. shaders/composite.frag has the same.

    explicit RoughBlocks(QSize tile);

    /// Marks what is rough in one sample, which has four bytes for each pixel and its top row first.
    void add(const QImage& sample);

    /// One byte for each block, with the bottom row first. It is 255 where the block is rough.
    const QImage& mask() const { return m_mask; }

    bool contains(QPoint pixel) const { return m_mask.constScanLine(pixel.y() / side)[pixel.x() / side] != 0; }
    bool touches(const QRectF& area) const;

    /// Finds the `ranges`, once all samples have been added.
    void findTriangles(const Mesh& mesh, const Transforms& transforms);

    /// The indices of all triangles that may reach into a rough block, in order, and of few others.
    const std::vector<IndexRange>& ranges() const { return m_ranges; }

    /// Whether any of those triangles has that vertex.
    bool usesVertex(std::size_t vertex) const { return vertex < m_usedVertices.size() && m_usedVertices[vertex] != 0; }

private:
    QSize m_tile;
    QImage m_mask;
    std::vector<IndexRange> m_ranges;
    std::vector<char> m_usedVertices;
};

/// Reorders 16 samples, so that the first two lie opposite each other, a quarter of a pixel from its centre along both
/// axes.
int withOppositeSamplesFirst(int index);

} // namespace burnish
