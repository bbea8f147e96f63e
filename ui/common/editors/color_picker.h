#pragma once

#include "core/scene/field.h"

#include <QFrame>

namespace burnish {

/// A popup with a square of saturation and brightness above a strip of hues. It is small, so the picture stays in view.
class ColorPicker : public QFrame {
    Q_OBJECT

public:
    /// Opens below `anchor`, and deletes itself when it closes.
    ColorPicker(const Color& color, QWidget& anchor);

    static QRect squareArea();
    static QRect hueArea();

Q_SIGNALS:
    /// For each step of a drag, and with the first colour again on Escape.
    void picked(const Color& color);
    void closed();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    enum class Part { None, Square, Hues };

    void pick(const glm::vec3& hsv);
    QColor current() const { return QColor::fromHsvF(m_hsv.x, m_hsv.y, m_hsv.z); }

    Color m_first;
    glm::vec3 m_hsv{0};
    Part m_dragged = Part::None;
};

} // namespace burnish
