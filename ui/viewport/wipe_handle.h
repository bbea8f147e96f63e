#pragma once

#include "ui/viewport/viewport.h"

namespace burnish {

/// The divider of a wipe, which the mouse drags and the arrow keys move.
class WipeHandle : public QWidget {
    Q_OBJECT

public:
    WipeHandle(Document& document, Viewport& viewport);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void moveTo(double share);
    void follow();

    Document& m_document;
    Viewport& m_viewport;
};

} // namespace burnish
