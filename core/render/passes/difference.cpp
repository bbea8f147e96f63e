#include "core/render/passes/difference.h"

#include "core/base/text.h"
#include "core/render/gl/images.h"

#include <QPainter>

#include <glm/common.hpp>
#include <glm/gtc/type_precision.hpp>

#include <bit>

namespace burnish {
namespace {

using HeatStops = std::array<glm::dvec3, 6>;

// Each is lighter than the last, so that a scale also reads in grey. The signed ones have the hues of the two panes.
constexpr HeatStops unsignedStops{
    {{0, 0, 0}, {55, 20, 125}, {165, 40, 125}, {235, 95, 50}, {250, 195, 45}, {255, 255, 225}}};
constexpr HeatStops firstBrighterStops{
    {{34, 34, 36}, {120, 66, 22}, {188, 108, 24}, {232, 152, 44}, {252, 202, 112}, {255, 244, 214}}};
constexpr HeatStops secondBrighterStops{
    {{34, 34, 36}, {26, 76, 130}, {38, 124, 196}, {84, 172, 236}, {156, 212, 252}, {226, 244, 255}}};

glm::u8vec3 heatOf(const HeatStops& stops, double share)
{
    const double place = std::min(share, 1.0) * static_cast<double>(stops.size() - 1);
    const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
    return glm::round(glm::mix(stops.at(below), stops.at(below + 1), place - static_cast<double>(below)));
}

void fillWithHeat(QPainter& painter, const QRect& area, const HeatStops& stops, Qt::LayoutDirection direction)
{
    const bool rises = direction == Qt::LeftToRight;
    QLinearGradient ramp(rises ? area.topLeft() : area.topRight(), rises ? area.topRight() : area.topLeft());
    for (std::size_t stop = 0; stop < stops.size(); ++stop) {
        const glm::ivec3 color = stops[stop];
        ramp.setColorAt(static_cast<double>(stop) / static_cast<double>(stops.size() - 1),
                        QColor(color.r, color.g, color.b));
    }
    painter.fillRect(area, ramp);
}

/// Calls `take` with each pixel, and where the model covers it, with its entry in HeatScale::colors.
template <class Take>
DifferenceSums comparePixels(const QImage& first, const QImage& second, Take take)
{
    const auto* ones = reinterpret_cast<const glm::u8vec4*>(first.constBits());
    const auto* others = reinterpret_cast<const glm::u8vec4*>(second.constBits());
    const qsizetype count = qsizetype{first.width()} * first.height();
    DifferenceSums sums;
    for (qsizetype pixel = 0; pixel < count; ++pixel) {
        const glm::ivec3 excess = glm::ivec3(ones[pixel]) - glm::ivec3(others[pixel]);
        const glm::ivec3 gaps = glm::abs(excess);
        const int level = std::max({gaps.r, gaps.g, gaps.b});
        const bool isCovered = ones[pixel].a > 0 || others[pixel].a > 0 || level > 0;
        const int side = excess.r + excess.g + excess.b < 0 ? 256 : 0;
        take(pixel, isCovered ? std::optional(side + level) : std::nullopt);
        sums += {level, level, isCovered ? 1 : 0};
    }
    return sums;
}

} // namespace

QString Difference::toText() const
{
    return tr("largest %1, mean %2").arg(largest).arg(formatNumber(roundToDigits(mean, 3)));
}

double Difference::fittingGain() const
{
    return largest == 0 ? 1 : std::bit_floor(static_cast<unsigned>(255 / largest));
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

std::array<glm::u8vec3, 512> HeatScale::colors() const
{
    std::array<glm::u8vec3, 512> table{};
    for (std::size_t level = 0; level < 256; ++level) {
        const double share = static_cast<double>(level) * gain / 255;
        table[level] = heatOf(isSigned ? firstBrighterStops : unsignedStops, share);
        table[256 + level] = heatOf(isSigned ? secondBrighterStops : unsignedStops, share);
    }
    return table;
}

DifferenceSums differenceOf(const QImage& first, const QImage& second)
{
    return comparePixels(first, second, [](qsizetype /*pixel*/, std::optional<int> /*entry*/) {});
}

HeatMap heatMapOf(const QImage& first, const QImage& second, const HeatScale& scale)
{
    const std::array colors = scale.colors();
    HeatMap map{blankPicture(first.size(), QImage::Format_RGBA8888)};
    auto* pixels = reinterpret_cast<glm::u8vec4*>(map.picture.bits());
    const auto paint = [&](qsizetype pixel, std::optional<int> entry) {
        pixels[pixel] = entry ? glm::u8vec4(colors[*entry], 255) : glm::u8vec4(0);
    };
    map.difference = comparePixels(first, second, paint).toDifference();
    return map;
}

std::array<QString, 2> namesInLegend(const Scene& scene)
{
    const std::array names{paneName(scene.panes.at(0)), paneName(scene.panes.at(1))};
    return names[0] != names[1] ? names : std::array{tr("Pane 1"), tr("Pane 2")};
}

void drawLegend(QPainter& painter, const QRect& area, const Legend& legend)
{
    const auto [gain, isSigned] = legend.scale;
    const int line = painter.fontMetrics().height();
    const QString figures = tr("Levels of 255: %1").arg(legend.figures ? legend.figures->toText() : "…");
    const QString end =
        (gain > 1 && !isSigned ? "≥ " : "") + formatNumber(roundToDigits(255 / gain, isSigned && gain > 2.55 ? 2 : 3));
    const auto sideOf = [&](std::size_t pane) {
        return tr("%1 is brighter").arg(printable(legend.paneNames.at(pane).left(24)));
    };
    const QString left = isSigned ? sideOf(0) : "0";
    const QString right = isSigned ? sideOf(1) : end;
    const QString middle = isSigned ? QChar(0xB1) + end : formatNumber(roundToDigits(127.5 / gain, 3));
    const auto widthOf = [&](const QString& text) { return painter.fontMetrics().horizontalAdvance(text); };
    const int width = std::max(
        {14 * line, widthOf(figures), 2 * std::max(widthOf(left), widthOf(right)) + widthOf(middle) + 2 * line});
    const QRect inside(area.left() + line, area.bottom() - 4 * line, width, 3 * line);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(44, 46, 50));
    painter.drawRoundedRect(inside + QMargins(1, 1, 1, 1) * (line / 2), line / 4.0, line / 4.0);

    const QRect bar = inside.adjusted(0, line + line / 5, 0, -line - line / 10);
    fillWithHeat(painter, bar.adjusted(isSigned ? width / 2 : 0, 0, 0, 0),
                 isSigned ? secondBrighterStops : unsignedStops, Qt::LeftToRight);
    if (isSigned) {
        fillWithHeat(painter, bar.adjusted(0, 0, width / 2 - width, 0), firstBrighterStops, Qt::RightToLeft);
    }
    painter.setPen(legend.isOutOfDate ? Qt::gray : Qt::white);
    painter.drawText(inside, Qt::AlignTop | Qt::AlignLeft, figures);
    painter.setPen(Qt::white);
    painter.drawText(inside, Qt::AlignBottom | Qt::AlignLeft, left);
    painter.drawText(inside, Qt::AlignBottom | Qt::AlignHCenter, middle);
    painter.drawText(inside, Qt::AlignBottom | Qt::AlignRight, right);
    painter.restore();
}

} // namespace burnish
