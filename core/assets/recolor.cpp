#include "core/assets/recolor.h"

#include "core/assets/image_file.h"
#include "core/assets/map_images.h"
#include "core/assets/own_images.h"
#include "core/scene/material_links.h"

#include <QColor>
#include <QFileInfo>
#include <QRegularExpression>

#include <glm/geometric.hpp>

#include <numeric>

namespace burnish {
namespace {

constexpr std::size_t levelCount = 256;

/// How much of the surface shows each grey level.
using Histogram = std::array<double, levelCount>;

std::span<QRgb> texelsOf(QImage& image)
{
    return {reinterpret_cast<QRgb*>(image.bits()), image.sizeInBytes() / sizeof(QRgb)};
}

int texelAt(double coordinate, int size, Wrap wrap)
{
    return std::min(static_cast<int>(wrappedCoordinate(coordinate, wrap) * size), size - 1);
}

/// Takes samples evenly by area. An atlas also holds padding and other materials' faces, which must not count.
Histogram levelsOnFaces(const QImage& image, const TextureMap& map, const Mesh& mesh, IndexRange corners)
{
    constexpr double sampleCount = 100'000;
    constexpr glm::dvec2 evenStep(0.7548776662, 0.5698402910); // The R2 sequence.
    const std::vector<glm::vec2>& uvs =
        map.uvSet == UvSet::Second && !mesh.secondUvs.empty() ? mesh.secondUvs : mesh.uvs;
    std::vector<double> areas;
    for (std::size_t corner = corners.first; corner < corners.first + corners.count && !uvs.empty(); corner += 3) {
        const glm::dvec3 first = mesh.cornerPosition(corner);
        areas.push_back(glm::length(glm::cross(glm::dvec3(mesh.cornerPosition(corner + 1)) - first,
                                               glm::dvec3(mesh.cornerPosition(corner + 2)) - first)));
    }
    const double areaOfSample = std::reduce(areas.begin(), areas.end()) / sampleCount;

    Histogram levels{};
    glm::dvec2 point(0.5);
    double unsampled = 0;
    for (std::size_t triangle = 0; triangle < areas.size() && areaOfSample > 0; ++triangle) {
        const auto uvAt = [&](std::size_t corner) {
            return glm::dvec2(uvs[mesh.indices[corners.first + 3 * triangle + corner]]);
        };
        unsampled += areas[triangle] / areaOfSample;
        while (unsampled >= 1) {
            unsampled -= 1;
            point = glm::fract(point + evenStep);
            const glm::dvec2 weights = point.x + point.y > 1 ? 1.0 - point : point;
            const glm::dvec2 uv =
                map.placed(uvAt(0) + weights.x * (uvAt(1) - uvAt(0)) + weights.y * (uvAt(2) - uvAt(0)));
            const QRgb texel = image.pixel(texelAt(uv.x, image.width(), map.wraps()[0]),
                                           image.height() - 1 - texelAt(uv.y, image.height(), map.wraps()[1]));
            levels.at(qGray(texel)) += qAlpha(texel);
        }
    }
    return levels;
}

double meanOver(const Histogram& levels, const std::function<double(double level)>& valueAt)
{
    double sum = 0;
    for (std::size_t level = 0; level < levelCount; ++level) {
        sum += levels.at(level) * valueAt(static_cast<double>(level));
    }
    return sum / std::max(std::reduce(levels.begin(), levels.end()), 1.0);
}

/// One channel of the new image for each grey level of the old. It is in proportion to that level, and is lifted by
/// just as much as its bright parts lose by stopping at white.
std::array<int, levelCount> curveWithMean(const Histogram& levels, double wanted)
{
    const double gain = wanted / std::max(meanOver(levels, std::identity()), 1.0);
    double lift = 0;
    for (int halvings = 1; halvings <= 16; ++halvings) {
        const double tried = lift + std::ldexp(1.0, -halvings);
        lift = meanOver(levels, [&](double level) { return std::min(gain * level + tried, 1.0); }) <= wanted ? tried
                                                                                                             : lift;
    }
    std::array<int, levelCount> curve{};
    for (std::size_t level = 0; level < levelCount; ++level) {
        curve.at(level) = qRound(255 * std::min(gain * static_cast<double>(level) + lift, 1.0));
    }
    return curve;
}

QImage recoloredImage(const Stage& stage, std::size_t index, const Color& color)
{
    const TextureMap& map = stage.materials[index].maps[MapSlot::Diffuse];
    const QImage old = stage.images.value(map.file).pixels();
    QImage image = old.convertToFormat(old.hasAlphaChannel() ? QImage::Format_ARGB32 : QImage::Format_RGB32);

    const Mesh& mesh = stage.model->mesh;
    const std::size_t range = index - stage.firstAssigned();
    Histogram levels =
        levelsOnFaces(image, map, mesh, range < mesh.materialRanges.size() ? mesh.materialRanges[range] : IndexRange());
    if (levels == Histogram{}) {
        for (const QRgb texel : texelsOf(image)) {
            levels.at(qGray(texel)) += qAlpha(texel);
        }
    }
    const std::array curves{curveWithMean(levels, color.r), curveWithMean(levels, color.g),
                            curveWithMean(levels, color.b)};
    for (QRgb& texel : texelsOf(image)) {
        const int level = qGray(texel);
        texel = qRgba(curves[0][level], curves[1][level], curves[2][level], qAlpha(texel));
    }
    return image;
}

} // namespace

Material recolored(const Stage& stage, std::size_t index, const Color& color)
{
    const Material& before = stage.materials[index];
    const QString old = before.maps[MapSlot::Diffuse].file;
    const bool isTextured = !stage.images.value(old).isNull();
    Material material = before;
    material.diffuse = isTextured ? Color(1) : color;
    if (isAmbientInProportion(before)) {
        material.ambient = ambientFollowing(before, material.diffuse);
    } else if (isTextured) {
        material.ambient = Color(brightestChannel(before.ambient));
    }
    if (!isTextured) {
        return material;
    }

    static const QRegularExpression earlierColor("-[0-9a-f]{6}$");
    const glm::vec3 shown = glm::clamp(color, 0.0, 1.0);
    const QByteArray content = encodePng(recoloredImage(stage, index, shown));
    const QString stem = QFileInfo(plainImageName(old, content)).completeBaseName().remove(earlierColor).left(30);
    const QString hex = QColor::fromRgbF(shown.r, shown.g, shown.b).name().sliced(1);
    const QString image = keepOwnImage(stem + '-' + hex + ".png", content);
    for (const MapSlot slot : {MapSlot::Ambient, MapSlot::Diffuse}) {
        material.maps[slot].file = before.maps[slot].file == old ? image : before.maps[slot].file;
    }
    return material;
}

} // namespace burnish
