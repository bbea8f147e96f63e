#pragma once

#include "core/scene/field.h"

#include <QFrame>

class QAction;
class QBoxLayout;
class QLineEdit;

namespace burnish {

/// A popup with a square of saturation and brightness, a strip of hues, the hex value, an eyedropper and the recent
/// colours. It is small, so the picture stays in view.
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

    void addControls();
    void addRecentColors(QBoxLayout& column);
    void moveMarkersTo(const Color& color);
    void pick(const glm::vec3& hsv);
    void pickExactly(const Color& color);
    QColor current() const { return QColor::fromHsvF(m_hsv.x, m_hsv.y, m_hsv.z); }

    Color m_first;
    Color m_picked;
    QLineEdit* m_hex;
    QAction* m_eyedropper;
    glm::vec3 m_hsv{0};
    Part m_dragged = Part::None;
};

} // namespace burnish
