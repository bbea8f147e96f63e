#pragma once

#include "core/stage/stage.h"

namespace burnish::test {

enum class Equation {
    Product,   ///< core/lighting.
    Reference, ///< tests/support/reference_equation.h.
};

/// The stage's first pane, drawn on the CPU with a ray through each pixel's centre. It shows only the nearest surface,
/// has no mipmaps or bump maps, and takes tangents from each triangle.
QImage castRays(const Stage& stage, QSize size, Equation equation);

/// The share of `expected`'s pixels, not counting transparent ones, where `actual` is more than `levels` of 255 off.
double shareOfWrongPixels(const QImage& actual, const QImage& expected, int levels = 2);

/// In 0..1.
Color colorAt(const QImage& image, int x, int y);

} // namespace burnish::test
