#include "ui/panels/plots/polar_plot.h"

#include "core/base/text.h"
#include "ui/viewport/light_markers.h"

#include <QMouseEvent>
#include <QPainter>

namespace burnish {
namespace {

/// The half disc that the plot fills.
struct Dome {
    static constexpr double margin = 22;

    QPointF foot;
    double radius;

    explicit Dome(const QRectF& area)
        : foot(area.center().x(), area.bottom() - margin),
          radius(std::min(area.width() / 2 - 1.5 * margin, area.height() - 2 * margin))
    {
    }

    QPointF at(double degrees, double share) const
    {
        return foot +
               QPointF(std::sin(qDegreesToRadians(degrees)), -std::cos(qDegreesToRadians(degrees))) * radius * share;
    }
};

} // namespace

PolarPlot::PolarPlot() : Plot("polarPlot", tr("Specular strength by direction"))
{
    setFocusPolicy(Qt::StrongFocus);
    setToolTip(tr("Drag to move the light."));
}

QByteArray PolarPlot::csv() const
{
    return lobesAsCsv("degrees_from_normal", lobes(), &Lobe::toward, {-90, 90});
}

void PolarPlot::draw(const Canvas& canvas, std::optional<double> cursorAngle) const
{
    QPainter& painter = canvas.painter;
    const Dome dome(canvas.area);
    const double top = strongest();
    QList<std::pair<QString, double>> vectors{{"N", 0}, {"L", -m_lightAngle}, {"R", m_lightAngle}};
    if (const std::optional<double> eye = eyeAngle()) {
        vectors.emplace_back("V", *eye);
    }
    painter.setPen(canvas.ink);
    for (const auto& [name, degrees] : vectors) {
        painter.drawLines(arrowAlong({dome.foot, dome.at(degrees, 1)}));
        canvas.labels.draw(dome.at(degrees, 1 + 11 / dome.radius), Qt::AlignCenter, name,
                           {degrees < 0 ? -3.0 : 3.0, 0});
    }
    for (int degrees = -90; degrees <= 90; degrees += 30) {
        painter.setPen(canvas.faint);
        painter.drawLine(dome.foot, dome.at(degrees, 1));
        painter.setPen(canvas.ink);
        canvas.labels.draw(dome.at(degrees, 1 + 13 / dome.radius), Qt::AlignCenter,
                           QString::number(std::abs(degrees)) + "°");
    }
    for (const double share : {0.5, 1.0}) {
        painter.setPen(canvas.faint);
        painter.drawArc(QRectF(dome.foot, dome.foot) + QMarginsF(1, 1, 1, 1) * dome.radius * share, 0, 180 * 16);
        painter.setPen(canvas.ink);
        canvas.labels.draw(dome.at(90, share) + QPointF(0, 3), Qt::AlignHCenter | Qt::AlignTop,
                           formatNumber(share * top) + "×");
    }
    painter.drawLine(dome.at(-90, 1), dome.at(90, 1));
    canvas.labels.draw(dome.at(-90, 1) + QPointF(0, 3), Qt::AlignLeft | Qt::AlignTop,
                       tr("Light at %1°").arg(qRound(m_lightAngle)));

    constexpr int steps = 1440;
    for (const Curve& curve : curves()) {
        QPolygonF outline{dome.foot};
        for (int step = 0; step <= steps; ++step) {
            const double degrees = 180.0 * step / steps - 90;
            outline << dome.at(degrees, std::min(curve.lobe.toward(degrees) / top, 1.0));
        }
        painter.setPen(QPen(curve.color, 2));
        painter.drawPolygon(outline);
    }
    if (cursorAngle) {
        painter.setPen(QPen(canvas.ink, 1, Qt::DotLine));
        painter.drawLine(dome.foot, dome.at(*cursorAngle, 1));
    }
}

double PolarPlot::angleAt(QPointF point) const
{
    const QPointF offset = point - Dome(rect()).foot;
    return qRadiansToDegrees(std::atan2(offset.x(), std::max(0.0, -offset.y())));
}

void PolarPlot::mousePressEvent(QMouseEvent* event)
{
    moveLight(std::abs(angleAt(event->position())));
}

void PolarPlot::mouseMoveEvent(QMouseEvent* event)
{
    Plot::mouseMoveEvent(event);
    if (event->buttons() == Qt::LeftButton) {
        mousePressEvent(event);
    }
}

void PolarPlot::keyPressEvent(QKeyEvent* event)
{
    const bool moves = event->key() == Qt::Key_Left || event->key() == Qt::Key_Right;
    event->setAccepted(moves);
    if (moves) {
        moveLight(m_lightAngle + (event->key() == Qt::Key_Left ? 1 : -1));
    }
}

void PolarPlot::moveLight(double angle)
{
    m_lightAngle = std::clamp(std::round(angle), 0.0, 89.0);
    Q_EMIT lightMoved();
}

} // namespace burnish
