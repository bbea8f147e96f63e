#include "ui/common/long_work.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/render/gl/gl_errors.h"
#include "ui/common/look.h"

#include <QApplication>
#include <QOpenGLContext>
#include <QProgressDialog>
#include <QScopedValueRollback>
#include <QThread>
#include <QTimer>

#include <future>

namespace burnish {
namespace {

bool isModalWorkRunning = false;

/// Painting the window makes one of Qt's contexts current.
void keepingCurrentContext(const std::function<void()>& work)
{
    QOpenGLContext* context = QOpenGLContext::currentContext();
    QSurface* surface = context->surface();
    work();
    if (QOpenGLContext::currentContext() != context && !context->makeCurrent(surface)) {
        throw ContextLost();
    }
}

} // namespace

LongWork::LongWork()
{
    constexpr int mostThreads = 4; // Cancelled work that still winds down must not hold up the next.
    m_pool.setMaxThreadCount(mostThreads);
}

LongWork::~LongWork()
{
    if (isRunning()) {
        m_monitor->cancel();
    }
    m_pool.waitForDone();
}

void LongWork::startWork(const QString& label, const Work& work, const std::function<void()>& done)
{
    cancel();
    m_monitor = std::make_shared<ProgressMonitor>();
    m_pool.start([this, label, work, done, monitor = m_monitor] {
        QString failure;
        try {
            work(monitor->progress());
        } catch (const Cancelled&) {
            return;
        } catch (const Error& error) {
            failure = error.message();
        } catch (...) {
            failure = label + ": " + currentExceptionMessage();
        }
        const auto deliver = [this, done, monitor, failure] {
            if (monitor != m_monitor) {
                return;
            }
            cancel();
            if (failure.isEmpty()) {
                done();
            } else {
                Q_EMIT failed(failure);
            }
        };
        QMetaObject::invokeMethod(this, [this, deliver] { whenIdle(deliver); });
    });
    Q_EMIT started(label);
}

void LongWork::cancel()
{
    if (isRunning()) {
        std::exchange(m_monitor, nullptr)->cancel();
        Q_EMIT ended();
    }
}

void LongWork::whenIdle(const std::function<void()>& deliver)
{
    if (!isModalWorkRunning && QApplication::activeModalWidget() == nullptr &&
        QApplication::activePopupWidget() == nullptr) {
        deliver();
        return;
    }
    constexpr std::chrono::milliseconds pause(100);
    QTimer::singleShot(pause, this, [this, deliver] { whenIdle(deliver); });
}

void LongWork::runModal(QWidget* window, const QString& label, const Work& work)
{
    runModalWith(window, label, [&](const Progress& progress, const std::function<void()>& meanwhile) {
        std::future<void> done = std::async(std::launch::async, work, std::ref(progress));
        while (done.wait_for(std::chrono::milliseconds(15)) != std::future_status::ready) {
            meanwhile();
        }
        done.get();
    });
}

void LongWork::runModalWith(QWidget* window, const QString& label, const Runner& runner)
{
    constexpr int steps = 1000;
    constexpr int millisecondsBeforeDialog = 400;
    const QScopedValueRollback running(isModalWorkRunning, true);
    QProgressDialog dialog({}, tr("Cancel"), 0, steps, window);
    dialog.setLabel(plainLabel(printable(label) + "…"));
    dialog.setWindowTitle(QApplication::applicationDisplayName());
    dialog.setWindowModality(Qt::ApplicationModal);
    dialog.setMinimumDuration(millisecondsBeforeDialog);

    ProgressMonitor monitor;
    const auto serveWindow = [&] {
        if (dialog.wasCanceled()) {
            monitor.cancel();
        } else {
            dialog.setValue(std::min(qRound(monitor.share() * steps), steps - 1));
        }
        QCoreApplication::processEvents(dialog.isVisible() ? QEventLoop::AllEvents
                                                           : QEventLoop::ExcludeUserInputEvents);
    };
    // Where the driver allows no render thread, drawing is done on this one, and only its progress gives Qt a turn.
    Progress progress = monitor.progress();
    progress.checkpoint = [&, stopIfCancelled = progress.checkpoint, windowThread = QThread::currentThreadId()] {
        if (QThread::currentThreadId() == windowThread) {
            keepingCurrentContext(serveWindow);
        }
        stopIfCancelled();
    };
    runner(progress, serveWindow);
}

} // namespace burnish
