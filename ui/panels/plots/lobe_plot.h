#pragma once

#include "ui/panels/plots/plot.h"

namespace burnish {

/// The lobes as solids over a surface. A drag or the arrow keys turn them.
class LobePlot : public Plot {
    Q_OBJECT

public:
    LobePlot();

    QByteArray csv() const override;

protected:
    void draw(const Canvas& canvas, std::optional<double> cursorAngle) const override;
    double angleAt(QPointF /*point*/) const override { return 0; }
    double valueOf(const Lobe& lobe, double angle) const override { return lobe.offMirror(angle); }

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void turnBy(QPointF degrees);

    double m_heading = 30; ///< In degrees, about the normal.
    double m_elevation = 25;
    QPointF m_lastPoint;
};

} // namespace burnish
