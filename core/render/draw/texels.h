#pragma once

#include <QImage>

namespace burnish {

/// What a shader wants from an image.
enum class TexelUse { DisplayColor, LinearColor, Grey, Opacity, Red, Green, Normal };

/// `image` bottom row first and at most `largestSide` a side, as RGBA8888 for colours, RGBA64 for normals and
/// Grayscale16 for the rest. Sixteen bits keep drivers from rounding what they filter to eight.
QImage texelsFor(QImage image, TexelUse use, int largestSide);

} // namespace burnish
