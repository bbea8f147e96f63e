#pragma once

#include "core/render/gl/egl_context.h"

#include <QString>

class QOffscreenSurface;
class QOpenGLContext;

namespace burnish {

/// For a HeadlessContext on any thread. Qt lets only the interface thread make and destroy it.
std::unique_ptr<QOffscreenSurface> offscreenSurface();

/// What a user without OpenGL 3.3 can do about it.
QString missingOpenGlAdvice();

/// An OpenGL 3.3 context without a window, current on the thread that makes it. Throws an Error if there is none.
class HeadlessContext {
public:
    /// EGL's, which needs no display, or else that of Qt's platform.
    HeadlessContext();

    /// That of Qt's platform, so that it uses the same GPU as the desktop.
    explicit HeadlessContext(QOffscreenSurface& surface);
    ~HeadlessContext();
    Q_DISABLE_COPY_MOVE(HeadlessContext)

private:
    void createOn(QOffscreenSurface& surface);

    std::unique_ptr<EglContext> m_egl;
    std::unique_ptr<QOffscreenSurface> m_surface;
    std::unique_ptr<QOpenGLContext> m_context;
};

} // namespace burnish
