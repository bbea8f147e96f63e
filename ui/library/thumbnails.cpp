#include "ui/library/thumbnails.h"

#include "core/base/error.h"
#include "core/io/image_file.h"
#include "core/io/map_images.h"
#include "core/io/open_file.h"
#include "core/io/preset_file.h"
#include "core/render/gl/headless_context.h"
#include "core/render/picture.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

namespace burnish {
namespace {

/// Changes with all that could change the picture.
QString keyOf(const Material& material)
{
    QByteArray facts = QCoreApplication::applicationVersion().toUtf8() + formatPreset(material);
    for (const TextureMap& map : material.maps.items) {
        facts +=
            map.isSet() ? QByteArray::number(QFileInfo(map.file).lastModified().toMSecsSinceEpoch()) : QByteArray();
    }
    return QCryptographicHash::hash(facts, QCryptographicHash::Sha1).toHex();
}

QString cacheFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/burnish/thumbnails/";
}

/// A context and a renderer for the thread that makes it.
class ThumbnailStudio {
public:
    explicit ThumbnailStudio(QOffscreenSurface& surface) : m_context(surface)
    {
        m_stage = openFile(Scene().model, m_progress).stage;
        m_stage.scene.coarseness = 2;
        m_stage.followCoarseness();
        m_stage.scene.camera.position = glm::dvec3(1, 0.85, 2.4);
    }

    QImage draw(const Material& material)
    {
        Report unwanted;
        m_stage.materials = {material};
        m_stage.images.clear();
        loadMapImages(m_stage.materials, *m_stage.model, m_stage.images, unwanted, m_progress);
        const QSize size(Thumbnails::side, Thumbnails::side);
        return renderPicture(m_renderer, m_stage, {2 * size, 1})
            .scaled(size, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    }

private:
    HeadlessContext m_context;
    Renderer m_renderer;
    Progress m_progress;
    Stage m_stage;
};

} // namespace

Thumbnails::Thumbnails() : m_surface(offscreenSurface())
{
    m_pool.setMaxThreadCount(1);
    m_pool.setThreadPriority(QThread::LowPriority);
}

Thumbnails::~Thumbnails()
{
    m_isEnding = true;
    m_pool.waitForDone();
}

QImage Thumbnails::imageOf(const Material& material)
{
    const QString key = keyOf(material);
    if (!m_images.contains(key)) {
        if (m_wanted.empty()) {
            QMetaObject::invokeMethod(this, &Thumbnails::startBatch, Qt::QueuedConnection);
        }
        m_wanted.emplace_back(key, material);
    }
    return m_images[key];
}

void Thumbnails::startBatch()
{
    m_pool.start([this, batch = std::exchange(m_wanted, {})] { work(batch); });
}

void Thumbnails::work(const Batch& batch)
{
    std::optional<ThumbnailStudio> studio;
    for (const auto& wanted : batch) {
        const QString path = cacheFolder() + wanted.first + ".png";
        QImage image(path);
        try {
            if (image.isNull() && !m_isEnding) {
                image = (studio ? *studio : studio.emplace(*m_surface)).draw(wanted.second);
                ++m_drawnCount;
                QDir().mkpath(cacheFolder());
                writePng(path, image);
            }
        } catch (const std::exception& error) {
            qInfo("A thumbnail is not drawn or not kept: %s", error.what());
        }
        QMetaObject::invokeMethod(this, [this, key = wanted.first, image] {
            m_images[key] = image;
            Q_EMIT arrived();
        });
    }
}

} // namespace burnish
