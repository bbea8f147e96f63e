#pragma once

#include <QList>
#include <QRectF>

class QPainter;

namespace burnish {

/// Draws the labels of a diagram so that none covers another or leaves `area`.
class LabelPlacer {
public:
    LabelPlacer(QPainter& painter, const QRectF& area) : m_painter(painter), m_area(area) {}

    /// With that side or corner of the text at `point`, or else a few `step`s on. With no free place, it is left out.
    void draw(QPointF point, Qt::Alignment side, const QString& text, QPointF step = {});

private:
    QPainter& m_painter;
    QRectF m_area;
    QList<QRectF> m_taken;
};

} // namespace burnish
