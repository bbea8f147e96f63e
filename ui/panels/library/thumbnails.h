#pragma once

#include "core/scene/material.h"
#include "core/scene/scene.h"

#include <QHash>
#include <QImage>
#include <QOffscreenSurface>
#include <QThreadPool>

namespace burnish {

class ThumbnailStudio;

/// Pictures of materials on the material ball, in a rig. They are kept on disk, and drawn on another thread if the
/// driver allows.
class Thumbnails : public QObject {
    Q_OBJECT

public:
    static constexpr int side = 128;

    Thumbnails();
    ~Thumbnails() override;
    Q_DISABLE_COPY_MOVE(Thumbnails)

    /// Returns at once. It is null until `arrived` has been signalled for it.
    QImage imageOf(const Material& material, const Scene& rig = editorStudio());

    /// How many have been drawn, rather than read from disk.
    int drawnCount() const { return m_drawnCount; }

Q_SIGNALS:
    void arrived();

private:
    struct Subject {
        QString key;
        Material material;
        Scene rig;
    };

    void startBatch();
    void fetchNextBetweenEvents();

    /// Reads it, or draws it in `studio`, which is made when it is first needed.
    void fetch(const Subject& subject, std::unique_ptr<ThumbnailStudio>& studio);

    QHash<QString, QImage> m_images;
    std::vector<Subject> m_wanted;
    std::unique_ptr<QOffscreenSurface> m_surface;
    std::unique_ptr<ThumbnailStudio> m_studioBetweenEvents;
    std::atomic<int> m_drawnCount = 0;
    std::atomic<bool> m_isEnding = false;
    QThreadPool m_pool;
};

} // namespace burnish
