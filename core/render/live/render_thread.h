#pragma once

#include "core/render/live/frame_maker.h"

#include <condition_variable>
#include <deque>
#include <future>
#include <mutex>

class QOffscreenSurface;
class QThread;

namespace burnish {

/// Draws for a window on a thread and in a context of its own, so that the window never waits for a picture.
/// Of several orders only the newest is drawn, and refinement gives way to the next order or errand.
class RenderThread {
public:
    using Errand = std::function<void(Renderer&, FrameMaker&)>;

    /// Make it on the interface thread. `deliver` is called on the other.
    explicit RenderThread(std::function<void(Frame)> deliver);
    ~RenderThread();
    Q_DISABLE_COPY_MOVE(RenderThread)

    void show(Order order);

    /// The result holds what `errand` throws, or an Error if there is no OpenGL.
    std::future<void> post(Errand errand);

private:
    using Task = std::packaged_task<void(Renderer*, FrameMaker*)>;

    void run();
    void serve(Renderer* renderer, FrameMaker* frames);
    void refine(FrameMaker& frames);
    bool isWanted() const { return m_isEnding || m_order || !m_errands.empty(); }

    std::function<void(Frame)> m_deliver;
    std::unique_ptr<QOffscreenSurface> m_surface;
    std::unique_ptr<QThread> m_thread;

    std::mutex m_mutex; ///< Guards all below.
    std::condition_variable m_wakeUp;
    std::optional<Order> m_order;
    std::deque<Task> m_errands;
    bool m_isEnding = false;
};

} // namespace burnish
