#pragma once

#include <QWidget>

namespace burnish {

/// Gives its child all of its room that starts and ends on whole device pixels. At a scale such as 150%, Qt would
/// otherwise stretch a QOpenGLWidget's picture by a row or a column.
class PixelAlignedBox : public QWidget {
public:
    explicit PixelAlignedBox(QWidget& child);

protected:
    bool event(QEvent* event) override;

private:
    void placeChild();

    QWidget& m_child;
};

} // namespace burnish
