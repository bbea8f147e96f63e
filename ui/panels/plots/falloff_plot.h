#pragma once

#include "ui/panels/plots/plot.h"

namespace burnish {

/// Specular strength against the angle between the eye and R, with each half-width marked.
class FalloffPlot : public Plot {
    Q_OBJECT

public:
    FalloffPlot();

    QByteArray csv() const override;

protected:
    void draw(const Canvas& canvas, std::optional<double> cursorAngle) const override;
    double angleAt(QPointF point) const override;
    double valueOf(const Lobe& lobe, double angle) const override { return lobe.offMirror(angle); }

private:
    /// Far enough for every curve to have died down.
    double widest() const;
    void drawAxes(const Canvas& canvas, const QRectF& frame) const;
};

} // namespace burnish
