#include "ui/common/label_placer.h"

#include <QPainter>

namespace burnish {

void LabelPlacer::draw(QPointF point, Qt::Alignment side, const QString& text, QPointF step)
{
    const int flags = static_cast<int>(side) | Qt::TextDontClip;
    for (int steps = 0; steps < (step.isNull() ? 1 : 12); ++steps) {
        QRectF box = m_painter.boundingRect(QRectF(point + steps * step, QSizeF(0, 0)), flags, text);
        box.moveLeft(std::max(m_area.left(), std::min(box.left(), m_area.right() - box.width())));
        box.moveTop(std::max(m_area.top(), std::min(box.top(), m_area.bottom() - box.height())));
        const auto touches = [&](const QRectF& other) { return other.intersects(box.adjusted(-2, 0, 2, 0)); };
        if (box.width() <= m_area.width() && std::ranges::none_of(m_taken, touches)) {
            m_painter.drawText(box, flags, text);
            m_taken << box;
            return;
        }
    }
}

} // namespace burnish
