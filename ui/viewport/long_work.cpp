#include "ui/viewport/long_work.h"

#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/render/gl/gl_errors.h"
#include "ui/viewport/viewport.h"

#include <QCoreApplication>
#include <QOpenGLContext>
#include <QProgressDialog>
#include <QThread>

namespace burnish {
namespace {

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

bool doLongWork(Viewport& viewport, const QString& label, const std::function<void(Renderer&, Progress&)>& work)
{
    constexpr int steps = 1000;
    QProgressDialog dialog(label, tr("Cancel"), 0, steps, viewport.window());
    dialog.setWindowModality(Qt::ApplicationModal);
    dialog.setMinimumDuration(400);
    std::function<void()> showProgress;
    // Where the driver allows no render thread, `work` runs on this one, and only its progress gives the dialog a turn.
    Progress progress([&showProgress, windowThread = QThread::currentThreadId()] {
        if (QThread::currentThreadId() == windowThread) {
            keepingCurrentContext(showProgress);
        }
    });
    showProgress = [&] {
        dialog.setValue(std::min(qRound(progress.share() * steps), steps - 1));
        if (dialog.isVisible()) {
            QCoreApplication::processEvents();
        }
        if (dialog.wasCanceled()) {
            progress.cancel();
        }
    };
    try {
        viewport.frames().runLongTask([&](Renderer& renderer) { work(renderer, progress); }, showProgress);
        return true;
    } catch (const Cancelled&) {
        return false;
    }
}

} // namespace burnish
