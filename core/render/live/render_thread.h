#pragma once

#include "core/render/gl/headless_context.h"
#include "core/render/live/frame_maker.h"

#include <QTimer>

#include <condition_variable>
#include <deque>
#include <future>
#include <mutex>
#include <thread>

namespace burnish {

/// Draws for a window on a thread and in a context of its own, so that the window never waits for a picture.
/// Of several requests only the newest is drawn, and refinement gives way to the next request or task.
///
/// Where the driver does not support threads, it does the same steps on the interface thread, between events.
/// Use it from the interface thread only.
class RenderThread {
public:
    using Task = std::function<void(Renderer&, FrameMaker&)>;

    /// With `shared`, frames are textures for that context, and else images. `onFrame` is called, on any thread, when
    /// there is one to take. It throws an Error if there is no such OpenGL context.
    RenderThread(QOpenGLContext* shared, std::function<void()> onFrame);

    /// All frames must have been let go.
    ~RenderThread();
    Q_DISABLE_COPY_MOVE(RenderThread)

    /// As Renderer::driver.
    const QString& driver() const { return m_driver; }

    void request(FrameRequest request);

    /// The newest frame, if it has not been taken yet.
    std::optional<Frame> takeFrame();

    /// The result holds what `task` throws. Without a thread, it is done before this returns.
    std::future<void> post(Task task);

private:
    using Clock = std::chrono::steady_clock;

    void run();
    void stepBetweenEvents();

    /// Draws the newest request and does the tasks, or else refines the frame a little if the window is at rest.
    void step();
    void makeCurrent();
    void begin(FrameRequest request);
    void refine();
    void runTask(const Task& task);
    void deliver(Frame frame);
    void wakeUp();
    void releaseResources();
    bool canRefine() const { return m_frames->hasMoreToDo(); }
    bool isWanted() const { return m_isEnding || m_request || !m_tasks.empty(); }

    std::function<void()> m_onFrame;
    std::unique_ptr<QOffscreenSurface> m_surface;

    // Only the drawing thread uses these.
    std::optional<HeadlessContext> m_context;
    bool m_isCurrent = false;
    std::optional<Renderer> m_renderer;
    std::optional<FrameMaker> m_frames;
    std::size_t m_requestNumber = 0;
    Clock::time_point m_restEnds;

    std::mutex m_mutex; ///< Guards this group.
    std::condition_variable m_wakeUp;
    std::optional<FrameRequest> m_request;
    std::deque<std::packaged_task<void()>> m_tasks;
    std::optional<Frame> m_frame;
    bool m_isEnding = false;

    const QString m_driver;
    const bool m_hasThread;
    std::thread m_thread;
    QTimer m_nextStep; ///< Drives the steps where there is no thread.
    bool m_isStepping = false;
};

} // namespace burnish
