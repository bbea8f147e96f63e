#pragma once

#include "core/render/gl/egl_context.h"

#include <QString>

class QOffscreenSurface;
class QOpenGLContext;
class QSurfaceFormat;

namespace burnish {

/// What all of Burnish's contexts and windows ask for. Contexts can share objects only if they agree in it.
QSurfaceFormat openGlFormat();

/// Whether a context that has been created is as good as was asked for.
bool isOpenGl33(const QOpenGLContext& context);

/// For a HeadlessContext on any thread. Qt lets only the interface thread make and destroy it.
std::unique_ptr<QOffscreenSurface> offscreenSurface();

/// An OpenGL 3.3 context without a window, current on the thread that makes it.
/// If there is none, the constructors throw an Error that says what the user can do.
class HeadlessContext {
public:
    /// EGL's, which needs no display, or else that of Qt's platform.
    HeadlessContext();

    /// Makes a context of Qt's platform, so that it uses the same GPU as the desktop, or else one of EGL. With
    /// `shared`, the context must be one of Qt's that shares textures and fences with that.
    explicit HeadlessContext(QOffscreenSurface& surface, QOpenGLContext* shared = nullptr);
    ~HeadlessContext();
    Q_DISABLE_COPY_MOVE(HeadlessContext)

    /// Whether the context may be used off the interface thread.
    bool supportsThreads() const;

    /// Lets another thread make it current.
    void release();

    /// Throws ContextLost if it cannot.
    void makeCurrent();

    /// For destructors, which have objects to delete, and nothing to do about a lost context.
    bool tryMakeCurrent();

private:
    bool createOn(QOffscreenSurface& surface, QOpenGLContext* shared);

    std::unique_ptr<EglContext> m_egl;
    std::unique_ptr<QOffscreenSurface> m_ownSurface;
    QOffscreenSurface* m_surface = nullptr;
    std::unique_ptr<QOpenGLContext> m_context;
};

} // namespace burnish
