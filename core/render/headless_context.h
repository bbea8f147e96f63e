#pragma once

#include "core/render/egl_context.h"

#include <QString>

class QOffscreenSurface;
class QOpenGLContext;
class QSurfaceFormat;

namespace burnish {

/// OpenGL 3.3 core, which is what the Renderer needs.
QSurfaceFormat requiredFormat();
bool isSufficient(const QOpenGLContext* context);

/// What a user without OpenGL 3.3 can do about it.
QString missingOpenGlAdvice();

/// A current context without a window: EGL's, or else that of Qt's platform. Throws an Error if neither has one.
class HeadlessContext {
public:
    HeadlessContext();
    ~HeadlessContext();
    Q_DISABLE_COPY_MOVE(HeadlessContext)

private:
    std::unique_ptr<EglContext> m_egl;
    std::unique_ptr<QOffscreenSurface> m_surface;
    std::unique_ptr<QOpenGLContext> m_context;
};

} // namespace burnish
