#pragma once

#include "core/base/progress.h"

#include <QObject>
#include <QThreadPool>

class QWidget;

namespace burnish {

/// The way to do anything that may take long: off the interface thread, with its progress on show and a Cancel button.
/// `start` lets the user go on meanwhile. `runModal` is for work that needs the document to stay as it is.
/// A label says what is being done, such as "Opening chair.obj".
class LongWork : public QObject {
    Q_OBJECT

public:
    using Work = std::function<void(const Progress&)>;

    /// Does the work on some thread, and calls its second argument now and then until that has ended.
    using Runner = std::function<void(const Progress&, const std::function<void()>&)>;

    LongWork();
    ~LongWork() override;
    Q_DISABLE_COPY_MOVE(LongWork)

    /// Cancels any earlier work. `done` gets the result on the interface thread, unless this fails or is cancelled.
    /// It waits for dialogs, menus and modal work, since the document must not change under those.
    template <class Function, class Done>
    void start(const QString& label, Function&& work, Done&& done)
    {
        const auto result = std::make_shared<std::invoke_result_t<Function, const Progress&>>();
        startWork(
            label,
            [work = std::forward<Function>(work), result](const Progress& progress) { *result = work(progress); },
            [done = std::forward<Done>(done), result] { done(std::move(*result)); });
    }

    /// Returns at once. The work winds down by itself, and nothing more is heard of it.
    void cancel();

    bool isRunning() const { return m_monitor != nullptr; }
    double share() const { return isRunning() ? m_monitor->share() : 0; }

    /// Returns when `work` has ended, and throws what that throws, which is Cancelled if the user has cancelled it.
    /// The window keeps painting. Input is held back at first, and then goes to a progress dialog.
    static void runModal(QWidget* window, const QString& label, const Work& work);
    static void runModalWith(QWidget* window, const QString& label, const Runner& runner);

Q_SIGNALS:
    void started(const QString& label);

    /// For whatever reason.
    void ended();
    void failed(const QString& message);

private:
    void startWork(const QString& label, const Work& work, const std::function<void()>& done);
    void whenIdle(const std::function<void()>& deliver);

    std::shared_ptr<ProgressMonitor> m_monitor;
    QThreadPool m_pool;
};

} // namespace burnish
