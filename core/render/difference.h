#pragma once

#include <QImage>

class QPainter;

namespace burnish {

/// How two pictures differ, in levels of 255. A pixel counts by its most different channel.
struct Difference {
    int largest = 0;
    double mean = 0; ///< Over the pixels that the model covers in either.

    /// "largest 12, mean 0.31"
    QString toText() const;

    bool operator==(const Difference&) const = default;
};

struct HeatMap {
    QImage picture; ///< Black where the two agree, and transparent where the model is in neither.
    Difference difference;
};

/// Both must be of one size, and as Renderer::Alpha::Coverage reads them.
HeatMap heatMapOf(const QImage& first, const QImage& second, double gain = 1);

/// Draws the colour scale and the figures at the bottom left of `area`, in the painter's font.
void drawLegend(QPainter& painter, const QRect& area, const Difference& difference, double gain);

} // namespace burnish
