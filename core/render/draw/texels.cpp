#include "core/render/draw/texels.h"

#include "core/render/gl/blank_picture.h"
#include "core/render/gl/upside_down.h"

#include <span>
#include <vector>

namespace burnish {
namespace {

/// Gives each invisible pixel the colour of the nearest visible one, so that filtering draws no dark fringe.
void spreadColorUnderHoles(QImage& image)
{
    const qsizetype width = image.width();
    const std::span pixels(reinterpret_cast<QRgb*>(image.bits()), width * image.height());
    std::vector<bool> colored(pixels.size());
    std::vector<std::uint32_t> queue;
    for (std::uint32_t at = 0; at < pixels.size(); ++at) {
        if (qAlpha(pixels[at]) > 0) {
            colored[at] = true;
            queue.push_back(at);
        }
    }
    for (std::size_t next = 0; next < queue.size(); ++next) {
        const qsizetype at = queue[next];
        const qsizetype column = at % width;
        for (const qsizetype beside :
             {column > 0 ? at - 1 : at, column + 1 < width ? at + 1 : at, at - width, at + width}) {
            if (beside >= 0 && beside < std::ssize(pixels) && !colored[beside]) {
                colored[beside] = true;
                pixels[beside] = pixels[at] & RGB_MASK;
                queue.push_back(static_cast<std::uint32_t>(beside));
            }
        }
    }
}

QImage colorTexels(QImage image)
{
    if (image.hasAlphaChannel()) {
        image = checkedPicture(std::move(image).convertToFormat(QImage::Format_ARGB32));
        spreadColorUnderHoles(image);
    }
    return checkedPicture(std::move(image).convertToFormat(QImage::Format_RGBA8888));
}

quint16 greyOf(QRgba64 texel)
{
    return static_cast<quint16>((texel.red() + texel.green() + texel.blue()) / 3);
}

template <class LevelOf>
QImage levelTexels(const QImage& image, LevelOf levelOf)
{
    QImage levels = blankPicture(image.size(), QImage::Format_Grayscale16);
    for (int y = 0; y < image.height(); ++y) {
        const QImage row = image.copy(0, y, image.width(), 1).convertToFormat(QImage::Format_RGBA64);
        const auto* from = reinterpret_cast<const QRgba64*>(row.constBits());
        auto* to = reinterpret_cast<quint16*>(levels.scanLine(y));
        for (int x = 0; x < image.width(); ++x) {
            to[x] = std::invoke(levelOf, from[x]);
        }
    }
    return levels;
}

} // namespace

QImage texelsFor(QImage image, TexelUse use, int largestSide)
{
    const QSize size = image.size().boundedTo({largestSide, largestSide});
    const bool hasAlpha = image.hasAlphaChannel();
    QImage fitted = checkedPicture(upsideDown(
        size == image.size() ? std::move(image) : image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)));
    switch (use) {
    case TexelUse::Grey:
        return levelTexels(fitted, greyOf);
    case TexelUse::Opacity:
        return hasAlpha ? levelTexels(fitted, &QRgba64::alpha) : levelTexels(fitted, greyOf);
    case TexelUse::Red:
        return levelTexels(fitted, &QRgba64::red);
    case TexelUse::Green:
        return levelTexels(fitted, &QRgba64::green);
    case TexelUse::Normal:
        return checkedPicture(std::move(fitted).convertToFormat(QImage::Format_RGBA64));
    case TexelUse::DisplayColor:
    case TexelUse::LinearColor:
        break;
    }
    return colorTexels(std::move(fitted));
}

} // namespace burnish
