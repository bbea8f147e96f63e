#include "ui/common/editors/attenuation_curve.h"

#include "core/base/text.h"
#include "core/lighting/inputs.h"

#include <QPainter>
#include <QPalette>

namespace burnish {

void drawAttenuationCurve(QPainter& painter, const QRect& area, const QPalette& palette, const Light& light,
                          const Range& modelDistances)
{
    const int textHeight = painter.fontMetrics().height();
    const QRectF plot = area.adjusted(painter.fontMetrics().horizontalAdvance("0.0 "), 4, 0, -textHeight - 2);
    const equation::GpuLight gpuLight = equation::gpuLightOf(light, glm::dmat4(1), false);
    const double farthest = roundToDigits(1.5 * std::min(modelDistances.max, 1e18), 2);
    const double top = roundToDigits(std::clamp<double>(equation::attenuationAt(gpuLight, 0), 1, 4), 2);
    const auto xOf = [&](double distance) { return plot.left() + plot.width() * std::min(distance / farthest, 1.0); };

    QPolygonF curve;
    for (int x = 0; x <= plot.width(); ++x) {
        const double share = equation::attenuationAt(gpuLight, static_cast<float>(farthest * x / plot.width())) / top;
        curve << QPointF(plot.left() + x, plot.bottom() - 1 - (plot.height() - 2) * std::min(share, 1.0));
    }

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(plot, palette.base());
    const QRectF band(QPointF(xOf(modelDistances.min), plot.top()), QPointF(xOf(modelDistances.max), plot.bottom()));
    painter.fillRect(band, QColor(128, 128, 128, 45));
    painter.setPen(QPen(palette.link(), 1.5));
    painter.drawPolyline(curve);

    painter.setPen(palette.color(QPalette::PlaceholderText));
    painter.drawText(band, Qt::AlignCenter | Qt::TextDontClip, tr("model"));
    painter.drawText(QRectF(area.left(), plot.top(), plot.left() - area.left() - 4, textHeight), Qt::AlignRight,
                     formatNumber(top));
    const QRectF axis(plot.left(), plot.bottom() + 1, plot.width(), textHeight);
    painter.drawText(axis, Qt::AlignLeft, "0");
    painter.drawText(axis, Qt::AlignHCenter, tr("distance"));
    painter.drawText(axis, Qt::AlignRight, formatNumber(farthest));
    painter.restore();
}

} // namespace burnish
