#include "ui/common/background_loader.h"

#include "core/base/error.h"

#include <QApplication>
#include <QTimer>

namespace burnish {

BackgroundLoader::BackgroundLoader()
{
    constexpr int mostLoads = 4; // A cancelled one that still winds down must not hold up the next.
    m_pool.setMaxThreadCount(mostLoads);
}

BackgroundLoader::~BackgroundLoader()
{
    if (isLoading()) {
        m_progress->cancel();
    }
    m_pool.waitForDone();
}

void BackgroundLoader::start(const QString& path, const std::function<OpenedFile(Progress&)>& open,
                             const std::function<void(OpenedFile)>& done)
{
    cancel();
    m_progress = std::make_shared<Progress>();
    m_pool.start([this, path, open, done, progress = m_progress] {
        auto opened = std::make_shared<OpenedFile>();
        QString failure;
        try {
            *opened = open(*progress);
        } catch (const Cancelled&) {
            return;
        } catch (const Error& error) {
            failure = error.message();
        } catch (const std::bad_alloc&) {
            failure = Error(path, tr("There is not enough memory to open it.")).message();
        } catch (...) {
            failure = Error(path, currentExceptionMessage()).message();
        }
        const auto deliver = [this, done, progress, opened, failure] {
            if (progress == m_progress) {
                cancel();
                failure.isEmpty() ? done(std::move(*opened)) : Q_EMIT failed(failure);
            }
        };
        QMetaObject::invokeMethod(this, [this, deliver] { whenIdle(deliver); });
    });
    Q_EMIT started(path);
}

void BackgroundLoader::cancel()
{
    if (isLoading()) {
        std::exchange(m_progress, nullptr)->cancel();
        Q_EMIT ended();
    }
}

void BackgroundLoader::whenIdle(const std::function<void()>& work)
{
    if (QApplication::activeModalWidget() == nullptr && QApplication::activePopupWidget() == nullptr) {
        work();
        return;
    }
    constexpr std::chrono::milliseconds pause(100);
    QTimer::singleShot(pause, this, [this, work] { whenIdle(work); });
}

} // namespace burnish
