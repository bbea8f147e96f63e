#include "core/render/gl/headless_context.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>

namespace burnish {

std::unique_ptr<QOffscreenSurface> offscreenSurface()
{
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    auto surface = std::make_unique<QOffscreenSurface>();
    surface->setFormat(format);
    surface->create();
    return surface;
}

QString missingOpenGlAdvice()
{
    return tr("Burnish needs OpenGL 3.3, and this system does not offer it. Update the graphics driver, or draw "
              "without one: install Mesa (on Debian, libgl1-mesa-dri, libegl-mesa0 and libglx-mesa0) and set "
              "LIBGL_ALWAYS_SOFTWARE=1.");
}

HeadlessContext::HeadlessContext() : m_egl(EglContext::create())
{
    if (!m_egl) {
        m_surface = offscreenSurface();
        createOn(*m_surface);
    }
}

HeadlessContext::HeadlessContext(QOffscreenSurface& surface)
{
    createOn(surface);
}

void HeadlessContext::createOn(QOffscreenSurface& surface)
{
    m_context = std::make_unique<QOpenGLContext>();
    m_context->setFormat(surface.requestedFormat());
    if (!m_context->create() || m_context->isOpenGLES() ||
        m_context->format().version() < surface.requestedFormat().version() || !m_context->makeCurrent(&surface)) {
        throw Error(missingOpenGlAdvice());
    }
}

HeadlessContext::~HeadlessContext() = default;

} // namespace burnish
