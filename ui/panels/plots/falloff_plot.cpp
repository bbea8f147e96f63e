#include "ui/panels/plots/falloff_plot.h"

#include "core/base/text.h"

#include <QPainter>

namespace burnish {
namespace {

QRectF frameIn(const QRectF& area)
{
    return area.adjusted(48, 12, -16, -36);
}

} // namespace

FalloffPlot::FalloffPlot() : Plot("falloffPlot", tr("Specular strength against angle")) {}

QByteArray FalloffPlot::csv() const
{
    return lobesAsCsv("degrees_from_mirror", lobes(), &Lobe::offMirror, {0, widest()});
}

void FalloffPlot::draw(const Canvas& canvas, std::optional<double> cursorAngle) const
{
    QPainter& painter = canvas.painter;
    std::vector<std::pair<QString, QColor>> key;
    for (const Curve& curve : curves()) {
        if (const std::optional<double> half = curve.lobe.halfWidth(); !curve.isFamily) {
            key.emplace_back(half ? tr("%1: half at %2°").arg(curve.name, formatNumber(roundToDigits(*half, 3)))
                                  : curve.name,
                             curve.color);
        }
    }
    const QRectF frame = frameIn(canvas.area.adjusted(0, drawKey(painter, canvas.labels, canvas.area, key), 0, 0));
    const QSizeF extent(widest(), strongest());
    const auto placeOf = [&](double degrees, double strength) {
        return frame.bottomLeft() + QPointF(degrees / extent.width() * frame.width(),
                                            -std::min(strength / extent.height(), 1.0) * frame.height());
    };
    drawAxes(canvas, frame);

    constexpr int steps = 400;

    for (const Curve& curve : curves()) {
        QPolygonF line;
        for (int step = 0; step <= steps; ++step) {
            line << placeOf(extent.width() * step / steps, curve.lobe.offMirror(extent.width() * step / steps));
        }
        painter.setPen(QPen(curve.color, curve.isFamily ? 1 : 2));
        painter.drawPolyline(line);
        const std::optional<double> half = curve.lobe.halfWidth();
        const QPointF mark = half ? placeOf(*half, curve.lobe.offMirror(*half)) : QPointF();
        if (curve.isFamily) {
            const double degrees = std::min(1.5 * half.value_or(90), 0.9 * extent.width());
            canvas.labels.draw(placeOf(degrees, curve.lobe.offMirror(degrees)), Qt::AlignLeft | Qt::AlignBottom,
                               ' ' + formatNumber(curve.lobe.shininess), {0, -5});
            continue;
        }
        if (half && *half <= extent.width()) {
            painter.drawEllipse(mark, 2.5, 2.5);
            painter.setPen(QPen(curve.color, 1, Qt::DashLine));
            painter.drawLine(mark, placeOf(*half, 0));
        }
    }
    if (const std::optional<double> eye = eyeAngle(); eye && *eye <= extent.width()) {
        painter.setPen(canvas.ink);
        painter.drawLine(placeOf(*eye, 0), placeOf(*eye, extent.height()));
        canvas.labels.draw(placeOf(*eye, extent.height()), Qt::AlignLeft | Qt::AlignTop, " V");
    }
    if (cursorAngle) {
        painter.setPen(QPen(canvas.ink, 1, Qt::DotLine));
        painter.drawLine(placeOf(*cursorAngle, 0), placeOf(*cursorAngle, extent.height()));
    }
}

double FalloffPlot::angleAt(QPointF point) const
{
    const QRectF frame = frameIn(rect());
    return std::clamp((point.x() - frame.left()) / frame.width(), 0.0, 1.0) * widest();
}

double FalloffPlot::widest() const
{
    double degrees = 0.01;
    for (const Curve& curve : curves()) {
        degrees = std::max(degrees, 2.5 * curve.lobe.halfWidth().value_or(90));
    }
    return std::min(roundedUp(degrees), 100.0);
}

void FalloffPlot::drawAxes(const Canvas& canvas, const QRectF& frame) const
{
    constexpr int columns = 5;
    constexpr int rows = 2;
    QPainter& painter = canvas.painter;
    const auto tick = [&](const QLineF& line, QPointF offset, Qt::Alignment side, double value, const char* unit) {
        painter.setPen(value == 0 ? canvas.ink : canvas.faint);
        painter.drawLine(line);
        painter.setPen(canvas.ink);
        canvas.labels.draw(line.p1() + offset, side, formatNumber(roundToDigits(value, 3)) + unit);
    };
    for (int column = 0; column <= columns; ++column) {
        tick(QLineF(frame.bottomLeft(), frame.topLeft()).translated(frame.width() * column / columns, 0), {0, 3},
             Qt::AlignHCenter | Qt::AlignTop, widest() * column / columns, "°");
    }
    for (int row = 0; row <= rows; ++row) {
        tick(QLineF(frame.bottomLeft(), frame.bottomRight()).translated(0, -frame.height() * row / rows), {-5, 0},
             Qt::AlignRight | Qt::AlignVCenter, strongest() * row / rows, "");
    }
    canvas.labels.draw({frame.center().x(), canvas.area.bottom() - 3}, Qt::AlignHCenter | Qt::AlignBottom,
                       tr("Angle between V and R"));
    painter.save();
    painter.translate(canvas.area.left() + 4, frame.center().y());
    painter.rotate(-90);
    painter.drawText(QRectF(), Qt::AlignHCenter | Qt::AlignTop | Qt::TextDontClip, tr("Strength"));
    painter.restore();
}

} // namespace burnish
