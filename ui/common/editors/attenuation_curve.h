#pragma once

#include "core/scene/light.h"

#include <QRect>

class QPainter;
class QPalette;

namespace burnish {

/// Plots the share of `light` that is left against distance. The band of `modelDistances` is where the model is.
void drawAttenuationCurve(QPainter& painter, const QRect& area, const QPalette& palette, const Light& light,
                          const Range& modelDistances);

} // namespace burnish
