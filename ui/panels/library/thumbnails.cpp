#include "ui/panels/library/thumbnails.h"

#include "core/assets/built_in_textures.h"
#include "core/assets/commit.h"
#include "core/assets/environment_files.h"
#include "core/assets/image_file.h"
#include "core/assets/map_images.h"
#include "core/base/error.h"
#include "core/formats/native/preset_file.h"
#include "core/formats/native/scene_file.h"
#include "core/formats/open_file.h"
#include "core/render/gl/gl_errors.h"
#include "core/render/gl/headless_context.h"
#include "core/render/picture.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QOpenGLContext>
#include <QStandardPaths>
#include <QTimer>

namespace burnish {
namespace {

/// Changes with all that could change the picture.
QString keyOf(const Material& material, const Scene& rig)
{
    QByteArray facts = QCoreApplication::applicationVersion().toUtf8() + formatPreset(material) +
                       formatScene({rig}, std::identity()) +
                       QFileInfo(rig.environment.file).lastModified().toString(Qt::ISODateWithMs).toLatin1();
    for (const TextureMap& map : material.maps.items) {
        facts += map.isSet() && !isBuiltInTexture(map.file)
                     ? QByteArray::number(QFileInfo(map.file).lastModified().toMSecsSinceEpoch())
                     : QByteArray();
    }
    return QCryptographicHash::hash(facts, QCryptographicHash::Sha1).toHex();
}

QString cacheFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + "/burnish/thumbnails/";
}

} // namespace

/// A context and a renderer for the thread that makes it.
class ThumbnailStudio {
public:
    explicit ThumbnailStudio(QOffscreenSurface& surface) : m_context(surface)
    {
        m_stage = openFile(Scene().model, {}).stage.drawn();
        m_stage.scene.coarseness = 2;
        m_stage.followCoarseness();
        m_stage.scene.camera.position = glm::dvec3(1, 0.85, 2.4);
    }

    ~ThumbnailStudio() { m_context.tryMakeCurrent(); }
    Q_DISABLE_COPY_MOVE(ThumbnailStudio)

    QImage draw(const Material& material, const Scene& rig)
    {
        m_context.makeCurrent();
        Report unwanted;
        m_stage.materials = {material};
        m_stage.images.clear();
        m_stage.scene = withSettingOf(m_stage.scene, rig);
        loadEnvironment(m_stage, unwanted);

        loadMapImages({&material, 1}, *m_stage.model, m_stage.images, unwanted, {});
        const QSize size(Thumbnails::side, Thumbnails::side);
        return renderPicture(m_renderer, m_stage, {2 * size, 1})
            .scaled(size, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    }

private:
    HeadlessContext m_context;
    Renderer m_renderer;
    Stage m_stage;
};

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

QImage Thumbnails::imageOf(const Material& material, const Scene& rig)
{
    const QString key = keyOf(material, rig);
    if (!m_images.contains(key)) {
        if (m_wanted.empty()) {
            QMetaObject::invokeMethod(this, &Thumbnails::startBatch, Qt::QueuedConnection);
        }
        m_wanted.push_back({key, material, rig});
    }
    return m_images[key];
}

void Thumbnails::startBatch()
{
    if (!QOpenGLContext::supportsThreadedOpenGL()) {
        fetchNextBetweenEvents();
        return;
    }
    m_pool.start([this, batch = std::exchange(m_wanted, {})] {
        std::unique_ptr<ThumbnailStudio> studio;
        for (const Subject& subject : batch) {
            fetch(subject, studio);
        }
    });
}

void Thumbnails::fetchNextBetweenEvents()
{
    fetch(m_wanted.front(), m_studioBetweenEvents);
    m_wanted.erase(m_wanted.begin());
    if (m_wanted.empty()) {
        m_studioBetweenEvents.reset();
    } else {
        QTimer::singleShot(0, this, &Thumbnails::fetchNextBetweenEvents);
    }
}

void Thumbnails::fetch(const Subject& subject, std::unique_ptr<ThumbnailStudio>& studio)
{
    QImage image;
    try {
        const QString path = cacheFolder() + subject.key + ".png";
        if (!image.load(path) && !m_isEnding) {
            if (!studio) {
                studio = std::make_unique<ThumbnailStudio>(*m_surface);
            }
            image = studio->draw(subject.material, subject.rig);
            ++m_drawnCount;
            QDir().mkpath(cacheFolder());
            writeAtomically(path, encodePng(image));
        }
    } catch (const ContextLost&) {
        studio.reset();
    } catch (...) {
        qInfo("A thumbnail is not drawn or not kept: %s", qUtf8Printable(currentExceptionMessage()));
    }
    const auto deliver = [this, key = subject.key, image] {
        m_images[key] = image;
        Q_EMIT arrived();
    };
    QMetaObject::invokeMethod(this, deliver, Qt::QueuedConnection);
}

} // namespace burnish
