#include "ui/viewport/long_work.h"

#include "core/base/progress.h"
#include "core/base/text.h"
#include "ui/viewport/viewport.h"

#include <QCoreApplication>
#include <QProgressDialog>

namespace burnish {

bool doLongWork(Viewport& viewport, const QString& label, const std::function<void(Renderer&, Progress&)>& work)
{
    constexpr int steps = 1000;
    QProgressDialog dialog(label, tr("Cancel"), 0, steps, viewport.window());
    dialog.setWindowModality(Qt::ApplicationModal);
    dialog.setMinimumDuration(400);
    Progress progress;
    const auto showProgress = [&] {
        dialog.setValue(std::min(qRound(progress.share() * steps), steps - 1));
        if (dialog.isVisible()) {
            QCoreApplication::processEvents();
        }
        if (dialog.wasCanceled()) {
            progress.cancel();
        }
    };
    try {
        viewport.useRenderer([&](Renderer& renderer) { work(renderer, progress); }, showProgress);
        return true;
    } catch (const Cancelled&) {
        return false;
    }
}

} // namespace burnish
