#include "ui/panels/probe/compare_layer.h"

#include "ui/panels/probe/probe_diagram.h"
#include "ui/viewport/light_markers.h"

#include <QPainter>

namespace burnish {
namespace {

constexpr int crossReach = 9;
constexpr double vectorLength = 90;

QList<QLineF> crossAt(QPointF point)
{
    QList<QLineF> arms;
    for (const QPointF& along : {QPointF(1, 0), QPointF(-1, 0), QPointF(0, 1), QPointF(0, -1)}) {
        arms << QLineF(point + 3 * along, point + crossReach * along);
    }
    return arms;
}

} // namespace

CompareLayer::CompareLayer(Viewport& viewport, const ViewportMouseHandler& mouseHandler, const ProbePanel& probe)
    : Layer(viewport), m_probe(probe)
{
    setObjectName("compareLayer");
    connect(&mouseHandler, &ViewportMouseHandler::hovered, this, &CompareLayer::followCursor);
    connect(&probe, &ProbePanel::changed, this, &CompareLayer::followProbe);
    connect(&viewport.frames(), &FrameSource::frameChanged, this, &CompareLayer::followFrame);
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
            // The panes of a wipe lie over each other, so only that with the point draws them, and across the divider.
            const QPointF foot = viewport().projector().project(probe->panes[pane].position);
            const bool isWipe = viewport().stage().scene.shownLayout() == Layout::Wipe;
            painter.setClipping(!isWipe);
            if (!isWipe || viewport().locate(foot).pane == pane) {
                drawVectors(painter, probe->panes[pane]);
            }
        }
    });
    if (m_legend) {
        drawLegend(painter, rect(), *m_legend);
    }
}

void CompareLayer::followFrame()
{
    const Scene& scene = viewport().stage().scene;
    const std::optional<Difference>& figures = viewport().frames().frame().difference;
    std::optional<Legend> legend;
    if (scene.shownLayout() == Layout::Difference) {
        legend = {figures || !m_legend ? figures : m_legend->figures,
                  {viewport().frames().frame().gain, scene.signedDifference},
                  !figures,
                  namesInLegend(scene)};
    }
    if (std::exchange(m_legend, legend) != legend) {
        const int legendHeight = 5 * fontMetrics().height();
        update(0, height() - legendHeight, width(), legendHeight);
    }
}

void CompareLayer::followProbe()
{
    constexpr double reach = 2 * vectorLength; // With room for perspective, and for the names.
    update(std::exchange(m_probed, {}));
    if (const std::optional<Probe>& probe = m_probe.probe()) {
        for (const PaneProbe& pane : probe->panes) {
            const QPointF foot = viewport().projector().project(pane.position);
            m_probed += pane.hit ? inAllPanes(QRectF(foot, foot) + QMarginsF(1, 1, 1, 1) * reach) : QRegion();
        }
    }
    update(m_probed);
}

void CompareLayer::followCursor(const std::optional<PanePoint>& where)
{
    const std::size_t panes = viewport().stage().scene.shownPanes().size();
    const std::optional<PanePoint> now = viewport().stage().scene.columnCount() > 1 ? where : std::nullopt;
    for (const std::optional<PanePoint>& cursor : {std::exchange(m_cursor, now), now}) {
        for (std::size_t pane = 0; cursor && pane < panes; ++pane) {
            const QPoint at = (viewport().paneRect(pane).topLeft() + cursor->point).toPoint();
            update(QRect(at, at) + QMargins(1, 1, 1, 1) * (crossReach + 3));
        }
    }
}

void CompareLayer::drawVectors(QPainter& painter, const PaneProbe& probe) const
{
    const Projector projector = viewport().projector();
    const QPointF foot = projector.project(probe.position);
    QList<QPointF> taken;
    const auto draw = [&](const QString& name, const glm::dvec3& direction, const QColor& color) {
        const QLineF line(
            foot, projector.project(probe.position + direction * vectorLength * projector.unitAt(probe.position)));
        // A vector that points at the eye has no length on screen, and is the ring at the foot.
        const bool isSeen = line.length() > 8;
        drawGuides(painter, isSeen ? arrowAlong(line) : QList<QLineF>(), color, 1.5);
        QPointF at = isSeen ? line.pointAt(1 + 10 / line.length()) : foot + QPointF(-11, 11);
        const QSizeF pane = projector.pane();
        if (QRectF({}, pane).contains(foot)) {
            at = {std::max(9.0, std::min(at.x(), pane.width() - 10)),
                  std::max(9.0, std::min(at.y(), pane.height() - 10))};
        }
        const QPointF outward = at == foot ? QPointF(0, 4) : (at - foot) * 4 / QLineF(foot, at).length();
        while (std::ranges::any_of(taken, [&](QPointF other) { return QLineF(at, other).length() < 16; })) {
            at += outward;
        }
        taken << at;
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(16, 17, 19, 190));
        painter.drawEllipse(at, 8, 8);
        painter.setPen(color);
        painter.drawText(QRectF(at, at) + QMarginsF(10, 10, 10, 10), Qt::AlignCenter, name);
    };
    for (const auto& [name, direction, color] : vectorsAt(probe, m_probe.explainedLight(probe))) {
        draw(name, direction, color);
    }
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(Qt::white, 1.5));
    painter.drawEllipse(foot, 3.5, 3.5);
}

} // namespace burnish
