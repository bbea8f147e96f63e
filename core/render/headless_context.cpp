#include "core/render/headless_context.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace burnish {

QSurfaceFormat requiredFormat()
{
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    return format;
}

bool isSufficient(const QOpenGLContext* context)
{
    return context != nullptr && context->isValid() && !context->isOpenGLES() &&
           context->format().version() >= requiredFormat().version();
}

QString missingOpenGlAdvice()
{
    return tr("Burnish needs OpenGL 3.3, and this system does not offer it. Update the graphics driver, or draw "
              "without one: install Mesa (on Debian, libgl1-mesa-dri, libegl-mesa0 and libglx-mesa0) and set "
              "LIBGL_ALWAYS_SOFTWARE=1.");
}

HeadlessContext::HeadlessContext() : m_egl(EglContext::create())
{
    if (m_egl) {
        return;
    }
    m_surface = std::make_unique<QOffscreenSurface>();
    m_surface->setFormat(requiredFormat());
    m_surface->create();
    m_context = std::make_unique<QOpenGLContext>();
    m_context->setFormat(requiredFormat());
    if (!m_context->create() || !isSufficient(m_context.get()) || !m_context->makeCurrent(m_surface.get())) {
        throw Error(missingOpenGlAdvice());
    }
}

HeadlessContext::~HeadlessContext() = default;

} // namespace burnish
