#include "ui/viewport/frame_source.h"

#include "core/base/error.h"
#include "core/render/live/render_thread.h"

#include <QScopedValueRollback>

namespace burnish {

FrameSource::FrameSource() = default;

FrameSource::~FrameSource()
{
    stop();
}

void FrameSource::start(QOpenGLContext* shared)
{
    stop();
    m_thread = std::make_unique<RenderThread>(
        shared, [this] { QMetaObject::invokeMethod(this, &FrameSource::takeFrame, Qt::QueuedConnection); });
    Q_EMIT started();
}

void FrameSource::stop()
{
    m_frame = {}; // The frame's texture must not outlive the thread's context.
    m_thread.reset();
}

void FrameSource::fail(const QString& message)
{
    stop();
    m_frame = {.request = m_requests, .isFinal = true, .failure = message};
    Q_EMIT frameChanged();
}

QString FrameSource::driver() const
{
    return m_thread ? m_thread->driver() : QString();
}

void FrameSource::request(FrameRequest request)
{
    if (m_thread) {
        request.number = ++m_requests;
        m_thread->request(std::move(request));
    }
}

void FrameSource::post(const std::function<void(Renderer&, FrameMaker&)>& task)
{
    if (m_thread && !m_isBusy) {
        m_thread->post(task);
    }
}

void FrameSource::runLongTask(const std::function<void(Renderer&)>& task, const std::function<void()>& meanwhile)
{
    if (!m_thread || m_isBusy) {
        throw Error(m_frame.failure.isEmpty() ? tr("The viewport is not ready to draw. Try again.") : m_frame.failure);
    }
    const QScopedValueRollback busy(m_isBusy, true);
    std::future<void> done = m_thread->post([&](Renderer& renderer, FrameMaker& frames) {
        frames.startSmoothingAnew();
        task(renderer);
        renderer.releaseTransientBuffers();
    });
    while (done.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
        meanwhile();
    }
    done.get();
}

void FrameSource::takeFrame()
{
    std::optional<Frame> frame = m_thread ? m_thread->takeFrame() : std::nullopt;
    if (frame && frame->isContextLost) {
        Q_EMIT contextLost();
    } else if (frame) {
        m_frame = std::move(*frame);
        Q_EMIT frameChanged();
    }
}

} // namespace burnish
