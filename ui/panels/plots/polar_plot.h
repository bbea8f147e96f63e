#pragma once

#include "ui/panels/plots/plot.h"

namespace burnish {

/// The lobes over a surface, as strength by direction. A drag or the arrow keys move the light.
class PolarPlot : public Plot {
    Q_OBJECT

public:
    PolarPlot();

    double lightAngle() const { return m_lightAngle; }
    void setLightAngle(double angle) { m_lightAngle = angle; }
    QByteArray csv() const override;

Q_SIGNALS:
    void lightMoved();

protected:
    void draw(const Canvas& canvas, std::optional<double> cursorAngle) const override;
    double angleAt(QPointF point) const override;
    double valueOf(const Lobe& lobe, double angle) const override { return lobe.toward(angle); }

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void moveLight(double angle);

    double m_lightAngle = 40;
};

} // namespace burnish
