#pragma once

#include "core/formats/open_file.h"

#include <QObject>
#include <QThreadPool>

namespace burnish {

/// Opens one file at a time off the interface thread.
class BackgroundLoader : public QObject {
    Q_OBJECT

public:
    BackgroundLoader();
    ~BackgroundLoader() override;
    Q_DISABLE_COPY_MOVE(BackgroundLoader)

    /// Cancels any earlier load. `done` is called on the interface thread, unless this one fails or is cancelled.
    /// It waits while a dialog or a menu is open, since the document must not change under those.
    void start(const QString& path, const std::function<OpenedFile(Progress&)>& open,
               const std::function<void(OpenedFile)>& done);

    /// Returns at once. The work winds down by itself, and nothing more is heard of it.
    void cancel();

    bool isLoading() const { return m_progress != nullptr; }
    double share() const { return isLoading() ? m_progress->share() : 0; }

Q_SIGNALS:
    void started(const QString& path);

    /// For whatever reason.
    void ended();
    void failed(const QString& message);

private:
    void whenIdle(const std::function<void()>& work);

    std::shared_ptr<Progress> m_progress;
    QThreadPool m_pool;
};

} // namespace burnish
