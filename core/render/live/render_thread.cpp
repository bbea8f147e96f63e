#include "core/render/live/render_thread.h"

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/render/gl/headless_context.h"

#include <QOffscreenSurface>
#include <QThread>

namespace burnish {

RenderThread::RenderThread(std::function<void(Frame)> deliver)
    : m_deliver(std::move(deliver)), m_surface(offscreenSurface()), m_thread(QThread::create(&RenderThread::run, this))
{
    m_thread->setObjectName("render");
    m_thread->start();
}

RenderThread::~RenderThread()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_isEnding = true;
    }
    m_wakeUp.notify_one();
    m_thread->wait();
}

void RenderThread::show(Order order)
{
    const std::scoped_lock lock(m_mutex);
    m_order = std::move(order);
    m_wakeUp.notify_one();
}

std::future<void> RenderThread::post(Errand errand)
{
    const std::scoped_lock lock(m_mutex);
    Task& task = m_errands.emplace_back([errand = std::move(errand)](Renderer* renderer, FrameMaker* frames) {
        if (renderer == nullptr) {
            throw Error(missingOpenGlAdvice());
        }
        errand(*renderer, *frames);
    });
    m_wakeUp.notify_one();
    return task.get_future();
}

void RenderThread::run()
{
    std::optional<HeadlessContext> context;
    try {
        context.emplace(*m_surface);
    } catch (const Error&) {
        serve(nullptr, nullptr);
        return;
    }
    Renderer renderer;
    FrameMaker frames(renderer);
    serve(&renderer, &frames);
}

/// Both are null where there is no OpenGL.
void RenderThread::serve(Renderer* renderer, FrameMaker* frames)
{
    constexpr std::chrono::milliseconds restBeforeRefining(150);
    std::chrono::steady_clock::time_point restEnds;
    const auto wanted = [this] { return isWanted(); };
    for (;;) {
        std::unique_lock lock(m_mutex);
        if (frames != nullptr && frames->hasMoreToDo()) {
            m_wakeUp.wait_until(lock, restEnds, wanted);
        } else {
            m_wakeUp.wait(lock, wanted);
        }
        if (m_isEnding) {
            return;
        }
        if (m_order) {
            Order order = *std::exchange(m_order, std::nullopt);
            lock.unlock();
            m_deliver(frames != nullptr ? frames->begin(std::move(order))
                                        : Frame{{}, order.number, true, missingOpenGlAdvice()});
            restEnds = std::chrono::steady_clock::now() + restBeforeRefining;
            lock.lock();
        }
        std::deque<Task> errands = std::exchange(m_errands, {});
        const bool isAtRest = !isWanted() && std::chrono::steady_clock::now() >= restEnds;
        lock.unlock();
        for (Task& errand : errands) {
            errand(renderer, frames);
        }
        if (isAtRest && frames != nullptr && frames->hasMoreToDo()) {
            refine(*frames);
        }
    }
}

void RenderThread::refine(FrameMaker& frames)
try {
    const auto giveWay = [this] {
        if (const std::scoped_lock lock(m_mutex); isWanted()) {
            throw Cancelled();
        }
    };
    if (std::optional<Frame> frame = frames.refine(giveWay)) {
        m_deliver(std::move(*frame));
    }
} catch (const Cancelled&) {
    return; // It goes on once the thread is free again.
}

} // namespace burnish
