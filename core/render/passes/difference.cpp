#include "core/render/passes/difference.h"

#include "core/base/text.h"
#include "core/render/gl/blank_picture.h"

#include <QPainter>

#include <glm/common.hpp>
#include <glm/gtc/type_precision.hpp>

namespace burnish {
namespace {

/// Each is lighter than the last, so that the scale also reads in grey.
constexpr std::array<glm::dvec3, 6> heatStops{
    {{0, 0, 0}, {55, 20, 125}, {165, 40, 125}, {235, 95, 50}, {250, 195, 45}, {255, 255, 225}}};

glm::u8vec3 heatOf(double share)
{
    const double place = std::min(share, 1.0) * (heatStops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(place), heatStops.size() - 2);
    return glm::round(glm::mix(heatStops.at(below), heatStops.at(below + 1), place - static_cast<double>(below)));
}

} // namespace

QString Difference::toText() const
{
    return tr("largest %1, mean %2").arg(largest).arg(formatNumber(roundToDigits(mean, 3)));
}

DifferenceSums& DifferenceSums::operator+=(const DifferenceSums& other)
{
    largest = std::max(largest, other.largest);
    levels += other.levels;
    coveredPixels += other.coveredPixels;
    return *this;
}

Difference DifferenceSums::toDifference() const
{
    return {largest, static_cast<double>(levels) / static_cast<double>(std::max<qint64>(coveredPixels, 1))};
}

std::array<glm::u8vec3, 256> heatColors(double gain)
{
    std::array<glm::u8vec3, 256> colors{};
    for (std::size_t level = 0; level < colors.size(); ++level) {
        colors[level] = heatOf(static_cast<double>(level) * gain / 255);
    }
    return colors;
}

HeatMap heatMapOf(const QImage& first, const QImage& second, double gain)
{
    const std::array colors = heatColors(gain);
    HeatMap map{blankPicture(first.size(), QImage::Format_RGBA8888)};
    DifferenceSums sums;
    for (int y = 0; y < first.height(); ++y) {
        const auto* ones = reinterpret_cast<const glm::u8vec4*>(first.constScanLine(y));
        const auto* others = reinterpret_cast<const glm::u8vec4*>(second.constScanLine(y));
        auto* row = reinterpret_cast<glm::u8vec4*>(map.picture.scanLine(y));
        for (int x = 0; x < first.width(); ++x) {
            const glm::ivec3 gaps = glm::abs(glm::ivec3(ones[x]) - glm::ivec3(others[x]));
            const int level = std::max({gaps.r, gaps.g, gaps.b});
            const bool isCovered = ones[x].a > 0 || others[x].a > 0 || level > 0;
            row[x] = {colors[level], isCovered ? 255 : 0};
            sums += {level, level, isCovered ? 1 : 0};
        }
    }
    map.difference = sums.toDifference();
    return map;
}

void drawLegend(QPainter& painter, const QRect& area, const Legend& legend)
{
    const double gain = legend.gain;
    const int line = painter.fontMetrics().height();
    const QString figures = tr("Levels of 255: %1").arg(legend.figures ? legend.figures->toText() : "…");
    const int width = std::max(14 * line, painter.fontMetrics().horizontalAdvance(figures));
    const QRect inside(area.left() + line, area.bottom() - 4 * line, width, 3 * line);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(44, 46, 50));
    painter.drawRoundedRect(inside + QMargins(1, 1, 1, 1) * (line / 2), line / 4.0, line / 4.0);

    QLinearGradient scale(inside.topLeft(), inside.topRight());
    for (std::size_t stop = 0; stop < heatStops.size(); ++stop) {
        const glm::ivec3 color = heatStops[stop];
        scale.setColorAt(static_cast<double>(stop) / (heatStops.size() - 1), QColor(color.r, color.g, color.b));
    }
    painter.fillRect(inside.adjusted(0, line + line / 5, 0, -line - line / 10), scale);
    painter.setPen(legend.isOutOfDate ? Qt::gray : Qt::white);
    painter.drawText(inside, Qt::AlignTop | Qt::AlignLeft, figures);
    painter.setPen(Qt::white);
    painter.drawText(inside, Qt::AlignBottom | Qt::AlignLeft, "0");
    painter.drawText(inside, Qt::AlignBottom | Qt::AlignHCenter, formatNumber(roundToDigits(127.5 / gain, 3)));
    painter.drawText(inside, Qt::AlignBottom | Qt::AlignRight,
                     (gain > 1 ? "≥ " : "") + formatNumber(roundToDigits(255 / gain, 3)));
    painter.restore();
}

} // namespace burnish
