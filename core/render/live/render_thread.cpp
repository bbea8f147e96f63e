#include "core/render/live/render_thread.h"

#include "core/base/progress.h"
#include "core/render/gl/driver_lock.h"
#include "core/render/gl/gl_errors.h"

#include <QOffscreenSurface>
#include <QScopedValueRollback>

namespace burnish {
namespace {

constexpr std::chrono::milliseconds restBeforeRefining(150);

} // namespace

RenderThread::RenderThread(QOpenGLContext* shared, std::function<void()> onFrame)
    : m_onFrame(std::move(onFrame)), m_surface(offscreenSurface()), m_context(std::in_place, *m_surface, shared),
      m_driver(Renderer::driver()), m_hasThread(m_context->supportsThreads())
{
    m_frames.emplace(m_renderer.emplace(), shared != nullptr ? FrameTransfer::Texture : FrameTransfer::Image);
    m_context->release();
    if (m_hasThread) {
        m_thread = std::thread(&RenderThread::run, this);
    } else {
        m_nextStep.setSingleShot(true);
        m_nextStep.callOnTimeout([this] { stepBetweenEvents(); });
    }
}

RenderThread::~RenderThread()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_isEnding = true;
    }
    if (m_hasThread) {
        const DriverUnlock unlock; // The thread needs the lock to end.
        m_wakeUp.notify_one();
        m_thread.join();
    } else {
        releaseResources();
    }
}

void RenderThread::request(FrameRequest request)
{
    {
        const std::scoped_lock lock(m_mutex);
        m_request = std::move(request);
    }
    wakeUp();
}

std::optional<Frame> RenderThread::takeFrame()
{
    const std::scoped_lock lock(m_mutex);
    return std::exchange(m_frame, std::nullopt);
}

std::future<void> RenderThread::post(Task task)
{
    std::packaged_task<void()> packaged([this, task = std::move(task)] { runTask(task); });
    std::future<void> result = packaged.get_future();
    {
        const std::scoped_lock lock(m_mutex);
        m_tasks.push_back(std::move(packaged));
    }
    if (m_hasThread) {
        wakeUp();
    } else {
        stepBetweenEvents();
    }
    return result;
}

void RenderThread::wakeUp()
{
    if (m_hasThread) {
        m_wakeUp.notify_one();
    } else {
        m_nextStep.start(0);
    }
}

void RenderThread::run()
{
    const auto wanted = [this] { return isWanted(); };
    for (std::unique_lock lock(m_mutex); !m_isEnding;) {
        lock.unlock();
        step();
        lock.lock();
        if (canRefine()) {
            m_wakeUp.wait_until(lock, m_restEnds, wanted);
        } else {
            m_wakeUp.wait(lock, wanted);
        }
    }
    releaseResources();
}

void RenderThread::stepBetweenEvents()
{
    if (m_isStepping) {
        return; // A long task is letting events through. The next step is planned once it ends.
    }
    const QScopedValueRollback stepping(m_isStepping, true);
    step();
    if (isWanted()) {
        m_nextStep.start(0);
    } else if (canRefine()) {
        const Clock::duration rest = std::max(m_restEnds - Clock::now(), Clock::duration::zero());
        m_nextStep.start(std::chrono::ceil<std::chrono::milliseconds>(rest));
    }
}

void RenderThread::step()
{
    std::unique_lock lock(m_mutex);
    std::optional<FrameRequest> request = std::exchange(m_request, std::nullopt);
    std::deque tasks = std::exchange(m_tasks, {});
    lock.unlock();

    if (request) {
        begin(std::move(*request));
    } else if (tasks.empty() && canRefine() && Clock::now() >= m_restEnds) {
        refine();
    }
    for (std::packaged_task<void()>& task : tasks) {
        task();
    }
}

void RenderThread::makeCurrent()
{
    if (!m_isCurrent) {
        m_context->makeCurrent();
        m_isCurrent = m_hasThread; // On the interface thread, Qt's own contexts come in between.
    }
}

void RenderThread::begin(FrameRequest request)
try {
    m_requestNumber = request.number;
    makeCurrent();
    deliver(m_frames->begin(std::move(request)));
    m_restEnds = Clock::now() + restBeforeRefining;
} catch (...) {
    deliver(Frame::failed(m_requestNumber));
}

void RenderThread::refine()
try {
    const auto giveWay = [this] {
        if (const std::scoped_lock lock(m_mutex); isWanted()) {
            throw Cancelled();
        }
    };
    makeCurrent();
    if (std::optional<Frame> frame = m_frames->refine({giveWay})) {
        deliver(std::move(*frame));
    }
} catch (const Cancelled&) {
    return; // Refining goes on once the thread is free again.
} catch (...) {
    deliver(Frame::failed(m_requestNumber));
}

void RenderThread::runTask(const Task& task)
try {
    makeCurrent();
    task(*m_renderer, *m_frames);
} catch (const ContextLost&) {
    deliver(Frame::failed(m_requestNumber));
    throw;
} catch (...) {
    m_frames->startSmoothingAnew();
    throw;
}

void RenderThread::deliver(Frame frame)
{
    if (frame.isContextLost) {
        m_frames->stop();
    }
    {
        const std::scoped_lock lock(m_mutex);
        m_frame = std::move(frame);
    }
    m_onFrame();
}

void RenderThread::releaseResources()
{
    const DriverLock lock;
    m_context->tryMakeCurrent();
    takeFrame();
    m_frames.reset();
    m_renderer.reset();
    m_context.reset();
}

} // namespace burnish
