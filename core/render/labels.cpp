#include "core/render/labels.h"

#include <QPainter>

namespace burnish {

QFont labelFont(QSize size)
{
    QFont font;
    font.setPixelSize(std::max(10, std::min(size.height() / 40, size.width() / 20)));
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

void drawLabel(QImage& picture, const QRect& area, const QString& text, Qt::Alignment place)
{
    if (text.isEmpty() || area.isEmpty()) {
        return;
    }
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(labelFont({std::max(area.width(), picture.width() / 4), picture.height()}));
    const int gap = painter.font().pixelSize() / 2;
    const QString shown = painter.fontMetrics().elidedText(text, Qt::ElideRight, area.width() - 4 * gap);
    const QRect words = painter.boundingRect(area.adjusted(2 * gap, 3 * gap / 2, -2 * gap, -3 * gap / 2),
                                             static_cast<int>(place), shown);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0, 0, 0, 150));
    painter.drawRoundedRect(words.adjusted(-gap, -gap / 2, gap, gap / 2), gap / 2.0, gap / 2.0);
    painter.setPen(Qt::white);
    painter.drawText(words, Qt::AlignCenter, shown);
}

} // namespace burnish
