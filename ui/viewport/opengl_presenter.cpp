#include "ui/viewport/opengl_presenter.h"

#include "core/render/gl/gl_errors.h"
#include "core/render/gl/headless_context.h"
#include "core/render/renderer.h"
#include "core/render/software/tuning.h"
#include "ui/viewport/viewport.h"

#include <QCoreApplication>
#include <QOpenGLContext>

namespace burnish {

OpenGlPresenter::OpenGlPresenter(Viewport& viewport) : m_viewport(viewport)
{
    setFormat(openGlFormat());
    setUpdateBehavior(PartialUpdate); // Each frame covers all of it, so Qt need not clear it first.
    connect(&viewport.frames(), &FrameSource::frameChanged, this, &OpenGlPresenter::showNewFrame);
    connect(this, &QOpenGLWidget::aboutToCompose, this, &OpenGlPresenter::prepareComposition);
    connect(this, &QOpenGLWidget::frameSwapped, this, [this] { m_compositionLock.reset(); });
}

/// QOpenGLWidget makes its own OpenGL calls while it handles events, such as a resize.
bool OpenGlPresenter::event(QEvent* event)
{
    const DriverLock lock;
    return QOpenGLWidget::event(event);
}

void OpenGlPresenter::holdRepaintsIfTuned()
{
    if (m_isTuned && isVisible() && !m_repaintHold) {
        m_repaintHold.emplace(*window(), [this] { return m_isComposed && m_viewport.frames().isAwaitingFrame(); });
    }
}

/// If Qt finds this widget and an ordinary one waiting for an update together, it paints the layers over the whole
/// viewport on the CPU. So this asks only that the window be composed, and draws the frame just before that.
void OpenGlPresenter::showNewFrame()
{
    m_isDrawn = m_isComposed = false;
    QTimer::singleShot(0, this, [this] {
        if (!m_isComposed) {
            QEvent request(QEvent::UpdateRequest);
            QCoreApplication::sendEvent(window(), &request);
        }
        if (!m_isComposed) {
            update(); // Qt has put it off, as it does for a window that is not exposed.
        }
    });
}

void OpenGlPresenter::prepareComposition()
{
    m_compositionLock.emplace();
    m_isComposed = true;
    if (!m_isDrawn && isValid()) {
        makeCurrent();
        paintGL();
    }
}

void OpenGlPresenter::initializeGL()
{
    m_acceptsFrames = false;
    if (!isOpenGl33(*context())) {
        Q_EMIT failed();
        return;
    }
    prepareNewContext();
    m_isTuned = isTunedFor(Renderer::driver());
    holdRepaintsIfTuned();
    Q_EMIT contextCreated();
    makeCurrent();
}

void OpenGlPresenter::paintGL()
try {
    m_isDrawn = true;
    if (m_acceptsFrames) {
        drawFrameTexture(m_viewport.frameToPaint().texture.get(), m_viewport.deviceSize(),
                         m_viewport.stage().scene.background);
    }
} catch (const ContextLost&) {
    Q_EMIT contextLost();
} catch (const Error&) {
    Q_EMIT failed();
}

void OpenGlPresenter::showEvent(QShowEvent* event)
{
    QOpenGLWidget::showEvent(event);
    holdRepaintsIfTuned();
    // Qt has no signal for a failure. It has tried by the time that the window's showing is over.
    QTimer::singleShot(0, this, [this] {
        if (isVisible() && !isValid()) {
            Q_EMIT failed();
        }
    });
}

void OpenGlPresenter::hideEvent(QHideEvent* event)
{
    QOpenGLWidget::hideEvent(event);
    m_repaintHold.reset();
}

} // namespace burnish
