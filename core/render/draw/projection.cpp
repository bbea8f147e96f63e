#include "core/render/draw/projection.h"

#include <glm/ext/matrix_clip_space.hpp>

#include <algorithm>
#include <cmath>

namespace burnish {
namespace {

/// The binary digits of `index`, mirrored about the point.
double radicalInverse(int index)
{
    double sum = 0;
    for (double digit = 0.5; index > 0; index /= 2, digit /= 2) {
        sum += digit * (index % 2);
    }
    return sum;
}

} // namespace

QSize paneSizeFor(QSize picture, const Scene& scene)
{
    const auto share = [](int length, int count) { return std::max((length + count - 1) / count, 1); };
    return {share(picture.width(), scene.columnCount()), share(picture.height(), scene.rowCount())};
}

QPoint paneCorner(const Scene& scene, std::size_t pane, QSize paneSize)
{
    const glm::ivec2 cell = scene.cellOf(pane);
    return {cell.x * paneSize.width(), cell.y * paneSize.height()};
}

int wipeColumn(const Scene& scene, int width)
{
    return qRound(scene.wipe * width);
}

std::size_t pictureCount(const Scene& scene)
{
    return scene.shownLayout() == Layout::Wipe ? 1 : scene.shownPanes().size();
}

glm::dvec2 sampleOffset(int index, int count)
{
    // A Hammersley set, with its rows evened out by rank so that any count is centred.
    int rank = 0;
    for (int other = 0; other < count; ++other) {
        rank += radicalInverse(other) < radicalInverse(index) ? 1 : 0;
    }
    return (glm::dvec2(index, rank) + 0.5) / static_cast<double>(count) - 0.5;
}

Transforms transformsFor(const Stage& stage, const RenderRegion& region)
{
    const glm::dvec2 pane(region.paneSize.width(), region.paneSize.height());
    const View view = stage.view(pane.x / pane.y);
    const Bounds bounds = stage.worldBounds();

    Transforms transforms{.worldToView = view.worldToView(), .perspective = view.projection == Projection::Perspective};
    transforms.meshToView = transforms.worldToView * stage.meshToWorld();
    const double centreDepth = -(transforms.worldToView * glm::dvec4(bounds.centre(), 1)).z;
    const double margin = 1.01 * bounds.radius() + 1e-3 * std::abs(centreDepth);
    transforms.farthest = std::max(centreDepth, 0.0) + margin;
    const double nearest = std::max(centreDepth - margin, 1e-4 * transforms.farthest);

    const double height = transforms.perspective ? 2 * nearest * std::tan(glm::radians(view.fov) / 2) : view.height;
    const double pixel = height / pane.y;
    const glm::dvec2 low = (glm::dvec2(region.tile.x(), region.tile.y()) + region.jitter - pane / 2.0) * pixel;
    const glm::dvec2 high = low + glm::dvec2(region.tile.width(), region.tile.height()) * pixel;
    transforms.viewToClip = transforms.perspective
                                ? glm::frustum(low.x, high.x, low.y, high.y, nearest, transforms.farthest)
                                : glm::ortho(low.x, high.x, low.y, high.y, nearest, transforms.farthest);
    return transforms;
}

glm::vec4 pixelToView(const Transforms& transforms, QSize size)
{
    const glm::dmat4& toClip = transforms.viewToClip;
    const glm::dvec2 zoom(toClip[0].x, toClip[1].y);
    const glm::dvec2 shift(transforms.perspective ? -toClip[2] : toClip[3]);
    return {2.0 / glm::dvec2(size.width(), size.height()) / zoom, (-1.0 - shift) / zoom};
}

QRect areaOfModel(const Stage& stage, QSize paneSize)
{
    const Transforms transforms = transformsFor(stage, {paneSize});
    const Bounds bounds = stage.worldBounds();
    const QRect whole({}, paneSize);
    glm::dvec2 low(1);
    glm::dvec2 high(-1);
    for (const unsigned corner : {0, 1, 2, 3, 4, 5, 6, 7}) {
        const glm::bvec3 isHigh(corner & 1U, corner & 2U, corner & 4U);
        const glm::dvec4 clip =
            transforms.viewToClip * transforms.worldToView * glm::dvec4(glm::mix(bounds.low, bounds.high, isHigh), 1);
        if (!(clip.w > 0) || !std::isfinite(clip.x + clip.y)) {
            return whole;
        }
        low = glm::min(low, glm::max(glm::dvec2(clip) / clip.w, -1.0));
        high = glm::max(high, glm::min(glm::dvec2(clip) / clip.w, 1.0));
    }
    constexpr int margin = 3; // For the jitter, and for the rounding of floats.
    const auto pixelAt = [&](const glm::dvec2& at) {
        return QPoint(qRound((at.x + 1) / 2 * whole.width()), qRound((at.y + 1) / 2 * whole.height()));
    };
    const QRect area(pixelAt(low) - QPoint(margin, margin), pixelAt(high) + QPoint(margin, margin));
    return area & whole;
}

std::vector<QRect> tilesOf(QSize paneSize)
{
    constexpr int widest = 2048;
    constexpr int mostPixels = widest * 1152;
    // The sides are even, so that every tile has the same blocks of four pixels for its derivatives.
    const auto evenShare = [](int length, int longest) {
        const int parts = (length + longest - 1) / longest;
        return (length + 2 * parts - 1) / (2 * parts) * 2;
    };
    const int width = evenShare(paneSize.width(), widest);
    const int height = evenShare(paneSize.height(), std::min(widest, mostPixels / width));
    std::vector<QRect> tiles;
    for (int y = 0; y < paneSize.height(); y += height) {
        for (int x = 0; x < paneSize.width(); x += width) {
            tiles.push_back(QRect(x, y, width, height) & QRect({}, paneSize));
        }
    }
    return tiles;
}

std::optional<glm::mat3> pixelToGround(const Stage& stage, QSize paneSize)
{
    const Transforms transforms = transformsFor(stage, {paneSize});
    const Bounds bounds = stage.worldBounds();
    const auto projected = [&](const glm::dvec4& world) {
        const glm::dvec4 clip = transforms.viewToClip * transforms.worldToView * world;
        return glm::dvec3((clip.x + clip.w) * paneSize.width() / 2, (clip.y + clip.w) * paneSize.height() / 2, clip.w);
    };
    const double cell = bounds.radius() / groundCellsPerRadius;
    const glm::dvec3 foot = projected({bounds.centre().x, bounds.low.y, bounds.centre().z, 1});
    const glm::dmat3 toPixel =
        glm::dmat3(projected({cell, 0, 0, 0}), projected({0, 0, cell, 0}), foot) / std::abs(foot.z);
    return std::abs(glm::determinant(toPixel)) > 1e-3 ? std::optional(glm::mat3(glm::inverse(toPixel))) : std::nullopt;
}

} // namespace burnish
