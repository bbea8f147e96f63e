#include "ui/viewport/light_markers.h"

#include "core/stage/light_placement.h"
#include "ui/common/look.h"

#include <QPainter>

#include <glm/glm.hpp>

#include <numbers>

namespace burnish {
namespace {

constexpr double longestArrow = 26;

/// Painting a line takes time in step with its length, also outside the picture.
bool isSane(const QLineF& line)
{
    constexpr double farthest = 1e5;
    return line.p1().manhattanLength() < farthest && line.p2().manhattanLength() < farthest;
}

} // namespace

QPointF LightMarkers::placeOf(const Light& light) const
{
    const QPointF middle = QRectF({}, m_projector.pane()).center();
    const QPointF offset = m_projector.project(markerOf(light, m_projector.view(), m_subject)) - middle;
    const QPointF room = middle - QPointF(1, 1) * (markerRadius + 4);
    const double excess = std::max({1.0, std::abs(offset.x()) / room.x(), std::abs(offset.y()) / room.y()});
    return std::isfinite(offset.manhattanLength()) ? middle + offset / excess : middle - room;
}

bool LightMarkers::coversModel(const Light& light) const
{
    QPolygonF corners;
    for (int corner = 0; corner < 8; ++corner) {
        const glm::bvec3 isHigh((corner & 1) != 0, (corner & 2) != 0, (corner & 4) != 0);
        corners << m_projector.project(glm::mix(m_subject.low, m_subject.high, isHigh));
    }
    const QPointF place = placeOf(light);
    const double disc = m_subject.radius() / m_projector.unitAt(m_subject.centre()) + markerRadius;
    return (corners.boundingRect() + QMarginsF(1, 1, 1, 1) * markerRadius).contains(place) &&
           QLineF(place, m_projector.project(m_subject.centre())).length() < disc;
}

void LightMarkers::draw(QPainter& painter, const Light& light, bool isSelected) const
{
    const QColor accent(0x7fb2ee);
    const QPointF place = placeOf(light);
    const Light placed = inWorld(light, m_projector.view());
    painter.save();
    painter.setOpacity(0.9);
    drawGuides(painter, isSelected ? guidesOf(placed) : QList<QLineF>(), accent);

    painter.setOpacity(light.enabled ? 0.9 : 0.4);
    // The arrow shortens as the light comes to point along the line of sight.
    const glm::dvec3 marker = markerOf(light, m_projector.view(), m_subject);
    const glm::dvec3 seen = placed.direction * m_projector.view().axes();
    const std::optional<QLineF> ray = m_projector.project(marker, marker + placed.direction * m_subject.radius() / 4.0);
    const QLineF heading = ray && isSane(*ray) ? *ray : QLineF(0, 0, seen.x, -seen.y);
    if (const double length = longestArrow * glm::length(glm::dvec2(seen));
        light.type != LightType::Point && length > 4 && heading.length() > 0) {
        const QPointF along = QPointF(heading.dx(), heading.dy()) / heading.length();
        drawGuides(painter, arrowAlong({place + along * markerRadius, place + along * (markerRadius + length)}),
                   isSelected ? accent : Qt::white, 1.5);
    }
    painter.setPen(isSelected ? QPen(accent, 2) : QPen(QColor(255, 255, 255, 90), 1));
    painter.setBrush(QColor(24, 25, 28, 215));
    painter.drawEllipse(place, markerRadius, markerRadius);
    const double brightest = brightestChannel(light.color);
    paintIcon(painter, std::get<QString>(findField<Light>("type")->get(light)), {place - QPointF(8, 8), QSizeF(16, 16)},
              brightest > 0 ? toQColor(0.3 + 0.7 * (light.color / brightest)) : Qt::gray);
    painter.restore();
}

QRectF LightMarkers::boundsOf(const Light& light) const
{
    constexpr double strokeRoom = 5;
    const QPointF reach = QPointF(1, 1) * (markerRadius + longestArrow);
    QPolygonF points{{placeOf(light) - reach, placeOf(light) + reach}};
    for (const QLineF& line : guidesOf(inWorld(light, m_projector.view()))) {
        points << line.p1() << line.p2();
    }
    return points.boundingRect() + QMarginsF(1, 1, 1, 1) * strokeRoom;
}

/// The cones as far as the model, and the sphere at which the range ends.
QList<QLineF> LightMarkers::guidesOf(const Light& light) const
{
    QList<QLineF> lines;
    if (light.type == LightType::Spot && light.direction != glm::dvec3(0)) {
        const double length = std::min(light.range.value_or(1e30),
                                       std::max(m_subject.radius(), glm::distance(light.position, m_subject.centre())));
        for (const double degrees : {light.outerAngle, std::min(light.innerAngle, light.outerAngle)}) {
            const double angle = glm::radians(degrees);
            addCircle(lines, light.position + light.direction * length * std::cos(angle), light.direction,
                      length * std::sin(angle), degrees == light.outerAngle ? &light.position : nullptr);
        }
    }
    for (int axis = 0; axis < 3 && light.range && light.type != LightType::Directional; ++axis) {
        addCircle(lines, light.position, glm::dmat3(1)[axis], *light.range);
    }
    return lines;
}

void LightMarkers::addCircle(QList<QLineF>& lines, const glm::dvec3& centre, const glm::dvec3& axis, double radius,
                             const glm::dvec3* apex) const
{
    constexpr int steps = 64;
    const glm::dmat3 frame = View{.position = axis, .up = {0, 1, 0}}.axes();
    const auto pointAt = [&](int step) {
        const double angle = 2 * std::numbers::pi * step / steps;
        return centre + radius * (frame[0] * std::cos(angle) + frame[1] * std::sin(angle));
    };
    const auto add = [&](const glm::dvec3& from, const glm::dvec3& to) {
        if (const std::optional<QLineF> line = m_projector.project(from, to); line && isSane(*line)) {
            lines << *line;
        }
    };
    for (int step = 0; step < steps; ++step) {
        add(pointAt(step), pointAt(step + 1));
        if (apex != nullptr && step % (steps / 4) == 0) {
            add(*apex, pointAt(step));
        }
    }
}

void drawGuides(QPainter& painter, const QList<QLineF>& lines, const QColor& color, double width)
{
    painter.setPen(QPen(QColor(0, 0, 0, 110), width + 2, Qt::SolidLine, Qt::FlatCap));
    painter.drawLines(lines);
    painter.setPen(QPen(color, width, Qt::SolidLine, Qt::RoundCap));
    painter.drawLines(lines);
}

QList<QLineF> arrowAlong(const QLineF& line)
{
    QList<QLineF> lines{line};
    for (const double turn : {150, -150}) {
        lines << QLineF::fromPolar(std::min(6.0, line.length()), line.angle() + turn).translated(line.p2());
    }
    return lines;
}

} // namespace burnish
