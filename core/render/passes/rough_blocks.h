#pragma once

#include "core/mesh/mesh.h"
#include "core/render/passes/projection.h"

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

    /// The indices of all triangles that may reach into a rough block, in order, and of few others.
    std::vector<IndexRange> rangesOver(const Mesh& mesh, const Transforms& transforms) const;

private:
    bool touches(const QRectF& area) const;

    QSize m_tile;
    QImage m_mask;
};

} // namespace burnish
