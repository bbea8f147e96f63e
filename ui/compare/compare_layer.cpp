#include "ui/compare/compare_layer.h"

#include "ui/viewport/light_markers.h"

#include <QPainter>

namespace burnish {
namespace {

constexpr int crossReach = 9;

QList<QLineF> crossAt(QPointF point)
{
    QList<QLineF> arms;
    for (const QPointF& along : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)}) {
        arms << QLineF(point + 3 * along, point + crossReach * along);
    }
    return arms;
}

} // namespace

CompareLayer::CompareLayer(Viewport& viewport, const Pointer& pointer, const ProbePanel& probe)
    : Layer(viewport), m_probe(probe)
{
    setObjectName("compareLayer");
    connect(&pointer, &Pointer::hovered, this, &CompareLayer::followCursor);
    connect(&probe, &ProbePanel::changed, this, qOverload<>(&QWidget::update));
}

void CompareLayer::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintPanes(painter, [&](std::size_t pane) {
        if (m_cursor && m_cursor->pane != pane) {
            drawGuides(painter, crossAt(m_cursor->point), Qt::white);
        }
        if (const std::optional<Probe>& probe = m_probe.probe();
            probe && pane < probe->panes.size() && probe->panes[pane].hit) {
            drawVectors(painter, probe->panes[pane]);
        }
    });
    if (const std::optional<Difference>& difference = viewport().difference()) {
        drawLegend(painter, rect(), *difference, viewport().stage().scene.gain);
    }
}

void CompareLayer::followCursor(const std::optional<PanePoint>& where)
{
    const std::size_t columns = viewport().stage().scene.columnCount();
    const std::optional<PanePoint> now = columns > 1 ? where : std::nullopt;
    for (const std::optional<PanePoint>& cursor : {std::exchange(m_cursor, now), now}) {
        for (std::size_t pane = 0; cursor && pane < columns; ++pane) {
            const QPoint at = (viewport().paneRect(pane).topLeft() + cursor->point).toPoint();
            update(QRect(at, at) + QMargins(1, 1, 1, 1) * (crossReach + 3));
        }
    }
}

void CompareLayer::drawVectors(QPainter& painter, const PaneProbe& probe) const
{
    constexpr double length = 90;
    const Projector projector = viewport().projector();
    const QPointF foot = projector.project(probe.position);
    const auto draw = [&](const QString& name, const glm::dvec3& direction, const QColor& color) {
        const QLineF line(foot,
                          projector.project(probe.position + direction * length * projector.unitAt(probe.position)));
        // One that points at the eye has no length on screen, and is the ring at the foot.
        const bool isSeen = line.length() > 8;
        drawGuides(painter, isSeen ? arrowAlong(line) : QList<QLineF>(), color, 1.5);
        const QPointF at = isSeen ? line.pointAt(1 + 10 / line.length()) : foot + QPointF(-11, 11);
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(16, 17, 19, 190));
        painter.drawEllipse(at, 8, 8);
        painter.setPen(color);
        painter.drawText(QRectF(at, at) + QMarginsF(10, 10, 10, 10), Qt::AlignCenter, name);
    };
    draw("N", probe.normal, QColor(0x8fd18a));
    draw("V", probe.toEye, Qt::white);
    if (const LightProbe* light = m_probe.explainedLight(probe)) {
        draw("L", light->toLight, QColor(0xffd966));
        draw("R", glm::reflect(-light->toLight, probe.normal), QColor(0xff9a6b));
        draw("H", equation::unitOrZero(light->toLight + probe.toEye), QColor(0x7fc4ff));
    }
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(Qt::white, 1.5));
    painter.drawEllipse(foot, 3.5, 3.5);
}

} // namespace burnish
