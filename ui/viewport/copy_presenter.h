#pragma once

#include <QWidget>

namespace burnish {

class Viewport;

/// Paints the viewport's frames from images that the render thread has read back. Without a QOpenGLWidget in it, Qt
/// does not compose the window through OpenGL, which a software driver is slow at.
class CopyPresenter : public QWidget {
public:
    explicit CopyPresenter(Viewport& viewport);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Viewport& m_viewport;
};

} // namespace burnish
