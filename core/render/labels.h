#pragma once

#include <QFont>
#include <QImage>

namespace burnish {

/// In proportion to the picture, or the part of one, that it labels.
QFont labelFont(QSize size);

/// Draws `text` on a plate in a corner of `area`, or at the middle of an edge. An empty one is left out.
void drawLabel(QImage& picture, const QRect& area, const QString& text,
               Qt::Alignment place = Qt::AlignLeft | Qt::AlignTop);

} // namespace burnish
