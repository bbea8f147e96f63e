#include "ui/files/background_loader.h"

#include "core/base/error.h"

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

void BackgroundLoader::start(const QString& path, const std::function<void(OpenedFile)>& done)
{
    cancel();
    m_progress = std::make_shared<Progress>();
    m_pool.start([this, path, done, progress = m_progress] {
        auto opened = std::make_shared<OpenedFile>();
        QString failure;
        try {
            *opened = openFile(path, *progress);
        } catch (const Cancelled&) {
            return;
        } catch (const Error& error) {
            failure = error.message();
        } catch (const std::bad_alloc&) {
            failure = Error(path, tr("There is not enough memory to open it.")).message();
        }
        QMetaObject::invokeMethod(this, [this, done, progress, opened, failure] {
            if (progress == m_progress) {
                cancel();
                failure.isEmpty() ? done(std::move(*opened)) : Q_EMIT failed(failure);
            }
        });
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

} // namespace burnish
