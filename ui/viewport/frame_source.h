#pragma once

#include "core/render/live/frame.h"

#include <QFuture>
#include <QObject>
#include <QPromise>

class QOpenGLContext;

namespace burnish {

class FrameMaker;
class Renderer;
class RenderThread;

/// The window's side of the render thread, which is replaced whenever the presenter or its context is.
class FrameSource : public QObject {
    Q_OBJECT

public:
    FrameSource();
    ~FrameSource() override;
    Q_DISABLE_COPY_MOVE(FrameSource)

    /// Starts a new thread, whose frames are textures for `shared`, or images if that is null. It throws an Error if
    /// there is no such context. Neither this nor `stop` may be called while it is busy.
    void start(QOpenGLContext* shared);
    void stop();

    /// Shows `message` in place of frames, until the next start.
    void fail(const QString& message);
    bool hasFailed() const { return !m_thread && !m_frame.failure.isEmpty(); }

    /// Whether `runLongTask` is under way.
    bool isBusy() const { return m_isBusy; }

    /// Empty while it is stopped.
    QString driver() const;

    /// Gives it its number.
    void request(FrameRequest request);

    /// The newest.
    const Frame& frame() const { return m_frame; }

    /// Whether the last request has had no frame yet.
    bool isAwaitingFrame() const { return m_thread && m_frame.request != m_requests; }

    /// Whether the newest frame is the last one of the last request.
    bool isAtRest() const { return m_frame.isFinal && m_frame.request == m_requests; }

    /// Returns at once. A `task` that uses the pictures must start the smoothing anew.
    /// The future has no result if this is busy or stopped, or
    /// if the task fails.
    template <class Task, class Result = std::invoke_result_t<Task, Renderer&, FrameMaker&>>
    QFuture<Result> startQuickTask(Task&& task)
    {
        // The promise finishes the future when it is destroyed.
        const auto promise = std::make_shared<QPromise<Result>>();
        promise->start();
        post([promise, task = std::forward<Task>(task)](Renderer& renderer, FrameMaker& frames) {
            promise->addResult(task(renderer, frames));
            promise->finish();
        });
        return promise->future();
    }

    /// Calls `meanwhile` now and then until `task` is done, and passes on what that throws.
    void runLongTask(
        const std::function<void(Renderer&)>& task, const std::function<void()>& meanwhile = [] {});

Q_SIGNALS:
    /// The new thread wants a request.
    void started();
    void frameChanged();

    /// No more frames come until the source is started anew.
    void contextLost();

private Q_SLOTS:
    void takeFrame();

private:
    void post(const std::function<void(Renderer&, FrameMaker&)>& task);

    std::unique_ptr<RenderThread> m_thread;
    Frame m_frame;
    std::size_t m_requests = 0;
    bool m_isBusy = false;
};

} // namespace burnish
