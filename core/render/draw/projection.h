#pragma once

#include "core/stage/stage.h"

#include <QRect>

namespace burnish {

/// Which part of a pane is drawn, and where in each pixel.
struct RenderRegion {
    QSize paneSize;
    QRect tile{QPoint(), paneSize}; ///< From the pane's bottom left, as OpenGL counts.
    glm::dvec2 jitter{0};           ///< From the pixel's centre, in pixels.
};

/// The size of each pane, where the scene's layout fills `picture`. The last of a row may overhang by a pixel or so.
QSize paneSizeFor(QSize picture, const Scene& scene);

/// Where the top left of a shown pane is in the whole picture.
QPoint paneCorner(const Scene& scene, std::size_t pane, QSize paneSize);

/// The first column of a wipe that shows the second pane.
int wipeColumn(const Scene& scene, int width);

/// How many pictures the layout is made of: one for each shown pane, except that a wipe's two are drawn into one.
std::size_t pictureCount(const Scene& scene);

/// Where sample `index` of `count` lies in a pixel. They are spread evenly about its centre.
glm::dvec2 sampleOffset(int index, int count);

struct Transforms {
    glm::dmat4 worldToView{0};
    glm::dmat4 meshToView{0};
    glm::dmat4 viewToClip{0};
    double farthest = 1; ///< No point of the model is deeper than this.
    bool perspective = true;

    bool operator==(const Transforms&) const = default;
};

Transforms transformsFor(const Stage& stage, const RenderRegion& region);

/// Takes a point of a tile of `size` pixels to x and y in view space, with a scale in xy and an offset in zw.
/// In a perspective view, that is at a depth of 1.
glm::vec4 pixelToView(const Transforms& transforms, QSize size);

/// The pixels of a pane, from its bottom left, outside which no sample meets the model.
QRect areaOfModel(const Stage& stage, QSize paneSize);

/// The parts in which a pane is smoothed or exported, one after the other, so that the buffers stay small.
std::vector<QRect> tilesOf(QSize paneSize);

inline constexpr double groundCellsPerRadius = 4;

/// Takes a pixel of a pane, with a third component of 1, to the ground under the model, in cells from the model's foot.
/// Divide by the third component, which is negative above the horizon. Null where the ground is seen edge on.
std::optional<glm::mat3> pixelToGround(const Stage& stage, QSize paneSize);

} // namespace burnish
