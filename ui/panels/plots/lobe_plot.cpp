#include "ui/panels/plots/lobe_plot.h"

#include "core/base/text.h"
#include "ui/viewport/light_markers.h"

#include <QKeyEvent>
#include <QPainter>

#include <glm/gtc/matrix_transform.hpp>

#include <numbers>

namespace burnish {
namespace {

/// Rings about R and lines across them, with each point as far from the origin as the lobe is strong.
std::vector<std::vector<glm::dvec3>> wiresOf(const Lobe& lobe, double strongest)
{
    constexpr int rings = 18;
    constexpr int turns = 48;
    const auto reachAlong = [&](double turn) { return std::min(2.6 * lobe.halfWidth(turn).value_or(90), 180.0); };
    const glm::dvec2 reach(reachAlong(0), reachAlong(90));
    const auto pointAt = [&](int ring, int step) {
        const double around = 2 * std::numbers::pi * step / turns;
        const glm::dvec2 offset =
            reach * glm::dvec2(std::cos(around), std::sin(around)) * (static_cast<double>(ring) / rings);
        glm::dvec3 toEye = lobe.aboutMirror(glm::length(offset), glm::degrees(std::atan2(offset.y, offset.x)));
        toEye.z = std::max(toEye.z, 0.0); // No eye is below the surface.
        return glm::length(toEye) > 0
                   ? glm::normalize(toEye) * std::min(lobe.along(glm::normalize(toEye)) / strongest, 1.0)
                   : toEye;
    };
    std::vector<std::vector<glm::dvec3>> wires;
    for (int ring = 2; ring <= rings; ring += 2) {
        std::vector<glm::dvec3>& wire = wires.emplace_back();
        for (int step = 0; step <= turns; ++step) {
            wire.push_back(pointAt(ring, step));
        }
    }
    for (int step = 0; step < turns; step += 4) {
        std::vector<glm::dvec3>& wire = wires.emplace_back();
        for (int ring = 0; ring <= rings; ++ring) {
            wire.push_back(pointAt(ring, step));
        }
    }
    return wires;
}

QString widthsOf(const Curve& curve)
{
    const std::optional<double> along = curve.lobe.halfWidth(0);
    const std::optional<double> across = curve.lobe.halfWidth(90);
    return along && across
               ? tr("%1: %2° along, %3° across")
                     .arg(curve.name, formatNumber(roundToDigits(*along, 2)), formatNumber(roundToDigits(*across, 2)))
               : curve.name;
}

} // namespace

LobePlot::LobePlot() : Plot("lobePlot", tr("Specular strength in three dimensions"))
{
    setFocusPolicy(Qt::StrongFocus);
    setToolTip(tr("Drag to turn it. The angles are those at which each lobe has fallen to half, in the plane of the "
                  "light and across it."));
}

QByteArray LobePlot::csv() const
{
    return lobesAsCsv("degrees_across_from_mirror", lobes(), &Lobe::across, {0, 90});
}

void LobePlot::draw(const Canvas& canvas, std::optional<double> /*cursorAngle*/) const
{
    QPainter& painter = canvas.painter;
    std::vector<std::pair<QString, QColor>> key;
    for (const Curve& curve : curves()) {
        key.emplace_back(widthsOf(curve), curve.color);
    }
    const QRectF room = canvas.area.adjusted(14, drawKey(painter, canvas.labels, canvas.area, key) + 14, -14, -4);
    const glm::dmat3 toView = glm::rotate(glm::rotate(glm::dmat4(1), glm::radians(m_elevation - 90), {1, 0, 0}),
                                          glm::radians(-m_heading), {0, 0, 1});
    const double below = 0.7 * std::sin(glm::radians(m_elevation));
    const double scale = std::min(room.width() / 2, room.height() / (1 + below));
    const auto placeOf = [&](const glm::dvec3& point) {
        const glm::dvec3 seen = toView * point * scale;
        return QPointF(room.center().x() + seen.x, room.center().y() + scale * (1 - below) / 2 - seen.y);
    };

    QPolygonF ground;
    for (int degrees = 0; degrees < 360; degrees += 6) {
        ground << placeOf(0.7 *
                          glm::dvec3(std::cos(qDegreesToRadians(degrees)), std::sin(qDegreesToRadians(degrees)), 0));
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(canvas.faint);
    painter.drawPolygon(ground);
    painter.setBrush(Qt::NoBrush);
    const double top = strongest();
    for (const Curve& curve : curves()) {
        painter.setPen(QPen(curve.color, 0.8));
        for (const std::vector<glm::dvec3>& wire : wiresOf(curve.lobe, top)) {
            QPolygonF line;
            std::ranges::transform(wire, std::back_inserter(line), placeOf);
            painter.drawPolyline(line);
        }
    }
    const glm::dvec3 mirror = curves().empty() ? glm::dvec3(0, 0, 1) : curves().front().lobe.aboutMirror(0, 0);
    painter.setPen(canvas.ink);
    for (const auto& [name, direction] :
         {std::pair("N", glm::dvec3(0, 0, 1)), std::pair("L", mirror * glm::dvec3(-1, 1, 1)), std::pair("R", mirror)}) {
        painter.drawLines(arrowAlong({placeOf(glm::dvec3(0)), placeOf(direction)}));
        canvas.labels.draw(placeOf(direction * (1 + 10 / scale)), Qt::AlignCenter, name, {3, 0});
    }
}

void LobePlot::mousePressEvent(QMouseEvent* event)
{
    m_lastPoint = event->position();
}

void LobePlot::mouseMoveEvent(QMouseEvent* event)
{
    if (event->buttons() == Qt::LeftButton) {
        turnBy((event->position() - std::exchange(m_lastPoint, event->position())) * 0.6);
    }
}

void LobePlot::keyPressEvent(QKeyEvent* event)
{
    static const QHash<int, QPointF> steps{
        {Qt::Key_Left, {-5, 0}}, {Qt::Key_Right, {5, 0}}, {Qt::Key_Up, {0, -5}}, {Qt::Key_Down, {0, 5}}};
    event->setAccepted(steps.contains(event->key()));
    turnBy(steps.value(event->key()));
}

void LobePlot::turnBy(QPointF degrees)
{
    m_heading -= degrees.x();
    m_elevation = std::clamp(m_elevation + degrees.y(), 0.0, 90.0);
    update();
}

} // namespace burnish
