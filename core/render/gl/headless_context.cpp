#include "core/render/gl/headless_context.h"

#include "core/base/text.h"
#include "core/render/gl/driver_lock.h"
#include "core/render/gl/gl_errors.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <QThread>

namespace burnish {
namespace {

QString missingOpenGlAdvice()
{
    return tr("Burnish needs OpenGL 3.3, and this system does not offer it. Update the graphics driver, or draw "
              "without one: install Mesa (on Debian, libgl1-mesa-dri, libegl-mesa0 and libglx-mesa0) and set "
              "LIBGL_ALWAYS_SOFTWARE=1.");
}

} // namespace

QSurfaceFormat openGlFormat()
{
    QSurfaceFormat format(QSurfaceFormat::ResetNotification);
    format.setRenderableType(QSurfaceFormat::OpenGL);
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    return format;
}

bool isOpenGl33(const QOpenGLContext& context)
{
    return !context.isOpenGLES() && context.format().version() >= openGlFormat().version();
}

std::unique_ptr<QOffscreenSurface> offscreenSurface()
{
    auto surface = std::make_unique<QOffscreenSurface>();
    surface->setFormat(openGlFormat());
    surface->create();
    return surface;
}

HeadlessContext::HeadlessContext() : m_egl(EglContext::create())
{
    if (m_egl) {
        return;
    }
    m_ownSurface = offscreenSurface();
    if (!createOn(*m_ownSurface, nullptr)) {
        throw Error(missingOpenGlAdvice());
    }
}

HeadlessContext::HeadlessContext(QOffscreenSurface& surface, QOpenGLContext* shared)
{
    if (!createOn(surface, shared) && shared == nullptr) {
        m_egl = EglContext::create();
    }
    if (!m_context && !m_egl) {
        throw Error(missingOpenGlAdvice());
    }
}

HeadlessContext::~HeadlessContext()
{
    const DriverLock lock;
    m_context.reset();
    m_egl.reset();
}

bool HeadlessContext::supportsThreads() const
{
    return m_egl || QOpenGLContext::supportsThreadedOpenGL();
}

void HeadlessContext::release()
{
    const DriverLock lock;
    if (m_egl) {
        m_egl->doneCurrent();
        return;
    }
    m_context->doneCurrent();
    m_context->moveToThread(nullptr); // Any thread may then pull it over.
}

void HeadlessContext::makeCurrent()
{
    if (!tryMakeCurrent()) {
        throw ContextLost();
    }
}

bool HeadlessContext::tryMakeCurrent()
{
    const DriverLock lock;
    if (m_egl) {
        return m_egl->makeCurrent();
    }
    m_context->moveToThread(QThread::currentThread());
    return m_context->makeCurrent(m_surface);
}

bool HeadlessContext::createOn(QOffscreenSurface& surface, QOpenGLContext* shared)
{
    const DriverLock lock;
    auto context = std::make_unique<QOpenGLContext>();
    context->setFormat(surface.requestedFormat());
    context->setShareContext(shared);
    if (!context->create() || !isOpenGl33(*context) ||
        (shared != nullptr && !QOpenGLContext::areSharing(context.get(), shared)) || !context->makeCurrent(&surface)) {
        return false;
    }
    prepareNewContext();
    m_surface = &surface;
    m_context = std::move(context);
    return true;
}

} // namespace burnish
