#pragma once

#include "core/scene/material.h"

#include <QHash>
#include <QImage>
#include <QOffscreenSurface>
#include <QThreadPool>

namespace burnish {

/// Pictures of materials on the material ball. They are drawn on another thread, and kept on disk.
class Thumbnails : public QObject {
    Q_OBJECT

public:
    static constexpr int side = 128;

    Thumbnails();
    ~Thumbnails() override;
    Q_DISABLE_COPY_MOVE(Thumbnails)

    /// Returns at once. It is null until `arrived` has been signalled for it.
    QImage imageOf(const Material& material);

    /// How many have been drawn, rather than read from disk.
    int drawnCount() const { return m_drawnCount; }

Q_SIGNALS:
    void arrived();

private:
    using Batch = std::vector<std::pair<QString, Material>>;

    void startBatch();
    void work(const Batch& batch);

    QHash<QString, QImage> m_images;
    Batch m_wanted;
    std::unique_ptr<QOffscreenSurface> m_surface;
    std::atomic<int> m_drawnCount = 0;
    std::atomic<bool> m_isEnding = false;
    QThreadPool m_pool;
};

} // namespace burnish
