#include "core/assets/environment_files.h"

#include "core/assets/built_in_environments.h"
#include "core/assets/files.h"
#include "core/assets/image_file.h"
#include "core/assets/limits.h"
#include "core/base/error.h"
#include "core/base/parallel.h"
#include "core/base/text.h"
#include "core/lighting/equation.h"

#include <QDateTime>
#include <QFileInfo>

#include <stb_image.h>

#include <cstring>

namespace burnish {
namespace {

/// Feeds a file to stb, which would wait for ever at the end of a Radiance file that has been cut short.
struct RadianceStream {
    QByteArrayView left;
    bool isOverrun = false;

    static int read(void* user, char* bytes, int wanted)
    {
        RadianceStream& stream = *static_cast<RadianceStream*>(user);
        if (stream.left.isEmpty()) {
            stream.isOverrun = true;
            std::memset(bytes, UINT8_MAX, wanted);
            return wanted;
        }
        const qsizetype count = std::min<qsizetype>(wanted, stream.left.size());
        std::memcpy(bytes, stream.left.data(), count);
        stream.left = stream.left.sliced(count);
        return static_cast<int>(count);
    }
};

Panorama::Level decodeRadiance(const QByteArray& content)
{
    constexpr qint64 mostPixels = qint64{8192} * 4096; // Each takes 24 bytes while it is read.
    glm::ivec2 size(0);
    int channels = 0;
    if (stbi_info_from_memory(reinterpret_cast<const stbi_uc*>(content.constData()), static_cast<int>(content.size()),
                              &size.x, &size.y, &channels) == 0 ||
        size.x < 1 || size.y < 1) {
        throw Error(tr("The file's header is damaged, or is not that of an RGBE picture with its top row first."));
    }
    if (qint64{size.x} * size.y > mostPixels) {
        throw Error(
            tr("The picture is %1×%2 pixels, and the limit is 8192×4096. Use a smaller copy.").arg(size.x).arg(size.y));
    }
    RadianceStream stream{content};
    const stbi_io_callbacks callbacks{&RadianceStream::read, [](void* /*user*/, int /*count*/) {},
                                      [](void* /*user*/) { return 0; }};
    const std::unique_ptr<float, decltype(&stbi_image_free)> light(
        stbi_loadf_from_callbacks(&callbacks, &stream, &size.x, &size.y, &channels, 3), &stbi_image_free);
    if (!light || stream.isOverrun) {
        throw Error(stream.isOverrun ? tr("The file is cut short.") : tr("The file is damaged."));
    }
    const auto width = static_cast<std::size_t>(size.x);
    Panorama::Level level{size, std::vector<glm::vec3>(width * size.y)};
    parallelFor(size.y, [&](std::size_t row) {
        const float* from = light.get() + 3 * width * (size.y - 1 - row);
        for (std::size_t x = 0; x < width; ++x, from += 3) {
            level.texels[row * width + x] = equation::encodeSrgb({from[0], from[1], from[2]});
        }
    });
    return level;
}

Panorama::Level levelOf(QImage image)
{
    image.convertTo(image.hasAlphaChannel() ? QImage::Format_RGBA64 : QImage::Format_RGBX64);
    image.reinterpretAsFormat(QImage::Format_RGBX64); // An environment's alpha is ignored.
    if (const QSize kept = image.size().boundedTo({Panorama::largest.x, Panorama::largest.y}); kept != image.size()) {
        image = image.scaled(kept, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    }
    if (image.isNull()) {
        throw Error(tr("There is not enough memory for a picture of that size."));
    }
    Panorama::Level level{{image.width(), image.height()}};
    for (int y = image.height() - 1; y >= 0; --y) {
        for (const QRgba64 pixel : std::span(reinterpret_cast<const QRgba64*>(image.constScanLine(y)), image.width())) {
            level.texels.push_back(glm::vec3(pixel.red(), pixel.green(), pixel.blue()) / float{UINT16_MAX});
        }
    }
    return level;
}

Panorama::Level levelOfFile(const QString& file)
{
    if (isBuiltIn(file)) {
        return builtInEnvironment(file);
    }
    const QByteArray content = readFile(file, limits::imageBytes);
    try {
        return content.startsWith("#?") ? decodeRadiance(content) : levelOf(decodeImage(content));
    } catch (const Error& error) {
        throw Error(file, tr("The environment cannot be shown. %1").arg(error.message()));
    }
}

} // namespace

std::shared_ptr<const Panorama> readPanorama(const QString& file)
{
    static std::mutex mutex;
    static std::map<std::tuple<QString, QDateTime, qint64>, std::weak_ptr<const Panorama>> inUse;
    const QFileInfo info(file);
    const std::scoped_lock lock(mutex);
    std::weak_ptr<const Panorama>& known = inUse[{file, info.lastModified(), info.size()}];
    std::shared_ptr<const Panorama> panorama = known.lock();
    if (!panorama) {
        known = panorama = std::make_shared<const Panorama>(levelOfFile(file));
    }
    return panorama;
}

bool loadEnvironment(Stage& stage, Report& report)
{
    const QString& file = stage.scene.environment.file;
    const QString last = std::exchange(stage.panoramaFile, file);
    if (last == file) {
        return false;
    }
    std::erase_if(report, [&](const ReportLine& line) {
        return !last.isEmpty() && line.place.file == last && line.image.isEmpty();
    });
    stage.panorama.reset();
    try {
        stage.panorama = file.isEmpty() ? nullptr : readPanorama(file);
    } catch (const Error& error) {
        report.push_back({.kind = QFileInfo(file).isFile() ? ReportLine::LeftOut : ReportLine::Missing,
                          .place = {file},
                          .text = error.cause()});
    }
    return true;
}

QImage imageOf(const Panorama& panorama, QSize size)
{
    QImage image(size.isValid() ? size : QSize(panorama.sharp().size.x, panorama.sharp().size.y), QImage::Format_RGB32);
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            const glm::vec2 uv = (glm::vec2(x, y) + 0.5F) / glm::vec2(image.width(), image.height());
            const glm::ivec3 levels = glm::round(glm::min(panorama.at(uv, 0, false), 1.0F) * 255.0F);
            image.setPixel(x, image.height() - 1 - y, qRgb(levels.r, levels.g, levels.b));
        }
    }
    return image;
}

} // namespace burnish
