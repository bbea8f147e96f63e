#pragma once

#include "core/analysis/lobe.h"
#include "ui/common/label_placer.h"

#include <QWidget>

namespace burnish {

struct Curve : NamedLobe {
    QColor color;
    bool isFamily = false; ///< One of five shininess values, drawn thin and named beside itself.
};

/// A drawing of lobes that says their values under the cursor, and can be saved.
class Plot : public QWidget {
    Q_OBJECT

public:
    void setCurves(std::vector<Curve> curves);
    const std::vector<Curve>& curves() const { return m_curves; }

    /// Marks where the eye is at the probed point, as an angle of this plot's own.
    void setEyeAngle(std::optional<double> angle) { m_eyeAngle = angle; }
    std::optional<double> eyeAngle() const { return m_eyeAngle; }

    /// Dark on white, whatever the theme.
    QByteArray picture() const;

    /// "svg", or "png" in a build without Qt SVG.
    static QString pictureExtension();
    virtual QByteArray csv() const = 0;

    /// The angle under the cursor and each curve's value there, or nothing.
    QStringList readout() const;

protected:
    /// All that one drawing is made with.
    struct Canvas {
        QPainter& painter;
        QRectF area;
        QColor ink;
        QColor faint; ///< For the grid.
        LabelPlacer& labels;
    };

    Plot(const char* name, const QString& title);

    virtual void draw(const Canvas& canvas, std::optional<double> cursorAngle) const = 0;
    virtual double angleAt(QPointF point) const = 0;
    virtual double valueOf(const Lobe& lobe, double angle) const = 0;

    /// A round number that the curves fit under. One that soars, as with a negative exponent, is left to overshoot.
    double strongest() const;
    std::vector<NamedLobe> lobes() const { return {m_curves.begin(), m_curves.end()}; }

    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    std::vector<Curve> m_curves;
    std::optional<double> m_cursorAngle;
    std::optional<double> m_eyeAngle;
};

/// The least of 1, 2 and 5 times a power of ten that is not below `number`.
double roundedUp(double number);

/// Draws each text in its colour, in rows along the top of `area`, and returns how much of its height they take.
double drawKey(QPainter& painter, LabelPlacer& labels, const QRectF& area,
               const std::vector<std::pair<QString, QColor>>& entries);

} // namespace burnish
