#pragma once

#include "core/render/gl/driver_lock.h"
#include "core/render/software/repaint_hold.h"

#include <QOpenGLWidget>

#include <optional>

namespace burnish {

class Viewport;

/// Draws the viewport's frames from the textures that the render thread has filled. No pixel passes through the CPU.
class OpenGlPresenter : public QOpenGLWidget {
    Q_OBJECT

public:
    explicit OpenGlPresenter(Viewport& viewport);

    /// From here on it draws the viewport's frames, which must be of a renderer that shares with its present context.
    void acceptFrames() { m_acceptsFrames = true; }

Q_SIGNALS:
    /// At first, and again whenever Qt has had to replace it. It is current during the signal.
    void contextCreated();
    void contextLost();

    /// The widget has no context, or cannot draw in it.
    void failed();

protected:
    bool event(QEvent* event) override;
    void initializeGL() override;
    void paintGL() override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void showNewFrame();
    void holdRepaintsIfTuned();
    void prepareComposition();

    Viewport& m_viewport;
    bool m_acceptsFrames = false;
    std::optional<DriverLock> m_compositionLock; ///< Held while Qt composes the window.

    // Whether the newest frame has been drawn into the widget, and from there into the window.
    bool m_isDrawn = true;
    bool m_isComposed = true;

    bool m_isTuned = false; ///< For a software driver.
    std::optional<RepaintHold> m_repaintHold;
};

} // namespace burnish
