#pragma once

#include "core/scene/scene.h"

#include <QImage>

#include <glm/ext/vector_uint3_sized.hpp>

#include <array>
#include <optional>

class QPainter;

namespace burnish {

/// How two pictures differ, in levels of 255. A pixel counts by its most different channel.
struct Difference {
    int largest = 0;
    double mean = 0; ///< Over the pixels that the model covers in either.

    /// "largest 12, mean 0.31"
    QString toText() const;

    /// The largest power of two that clips nothing of it.
    double fittingGain() const;

    bool operator==(const Difference&) const = default;
};

/// A Difference of a part of the pictures, in a form that adds up.
struct DifferenceSums {
    int largest = 0;
    qint64 levels = 0;
    qint64 coveredPixels = 0;

    DifferenceSums& operator+=(const DifferenceSums& other);
    Difference toDifference() const;
};

/// How levels become colours.
struct HeatScale {
    double gain = 1;
    bool isSigned = false; ///< By the picture that is brighter, over a faint silhouette.

    /// The colour of each level where the first picture is the brighter, and then where the second is.
    std::array<glm::u8vec3, 512> colors() const;

    bool operator==(const HeatScale&) const = default;
};

struct HeatMap {
    QImage picture; ///< Dark where the two agree, and transparent where the model is in neither.
    Difference difference;
};

// The two pictures must be of one size, and as Renderer::Alpha::Coverage reads them.
DifferenceSums differenceOf(const QImage& first, const QImage& second);
HeatMap heatMapOf(const QImage& first, const QImage& second, const HeatScale& scale = {});

struct Legend {
    std::optional<Difference> figures; ///< Null until they have been measured.
    HeatScale scale;
    bool isOutOfDate = false; ///< The figures are of an earlier picture, and are dimmed.
    std::array<QString, 2> paneNames;

    bool operator==(const Legend&) const = default;
};

/// What a legend calls the scene's first two panes: their renderers, or their numbers if those are the same.
std::array<QString, 2> namesInLegend(const Scene& scene);

/// Draws the colour scale and the figures at the bottom left of `area`, in the painter's font.
void drawLegend(QPainter& painter, const QRect& area, const Legend& legend);

} // namespace burnish
