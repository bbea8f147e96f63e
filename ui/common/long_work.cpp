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
        m_progress->cancel();
    }
    m_pool.waitForDone();
}

void LongWork::startWork(const QString& label, const Work& work, const std::function<void()>& done)
{
    cancel();
    m_progress = std::make_shared<Progress>();
    m_pool.start([this, label, work, done, progress = m_progress] {
        QString failure;
        try {
            work(*progress);
        } catch (const Cancelled&) {
            return;
        } catch (const Error& error) {
            failure = error.message();
        } catch (...) {
            failure = label + ": " + currentExceptionMessage();
        }
        const auto deliver = [this, done, progress, failure] {
            if (progress != m_progress) {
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
        std::exchange(m_progress, nullptr)->cancel();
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
    runModalWith(window, label, [&](Progress& progress, const std::function<void()>& meanwhile) {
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

    std::function<void()> serveWindow;
    // Where the driver allows no render thread, drawing is done on this one, and only its progress gives Qt a turn.
    Progress progress([&serveWindow, windowThread = QThread::currentThreadId()] {
        if (QThread::currentThreadId() == windowThread) {
            keepingCurrentContext(serveWindow);
        }
    });
    serveWindow = [&] {
        if (dialog.wasCanceled()) {
            progress.cancel();
        } else {
            dialog.setValue(std::min(qRound(progress.share() * steps), steps - 1));
        }
        QCoreApplication::processEvents(dialog.isVisible() ? QEventLoop::AllEvents
                                                           : QEventLoop::ExcludeUserInputEvents);
    };
    runner(progress, serveWindow);
}

} // namespace burnish
