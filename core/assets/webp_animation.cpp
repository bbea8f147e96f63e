#include "core/assets/webp_animation.h"

#include "core/base/error.h"
#include "core/base/text.h"

#include <QScopeGuard>

#include <webp/encode.h>
#include <webp/mux.h>

namespace burnish {

WebpAnimation::WebpAnimation(QSize size, int millisecondsPerFrame)
    : m_encoder(nullptr, &WebPAnimEncoderDelete), m_millisecondsPerFrame(millisecondsPerFrame)
{
    if (std::max(size.width(), size.height()) > WEBP_MAX_DIMENSION) {
        throw Error(tr("A WebP file can have at most %1 pixels a side.").arg(WEBP_MAX_DIMENSION));
    }
    m_encoder.reset(WebPAnimEncoderNew(size.width(), size.height(), nullptr));
    require(m_encoder != nullptr);
}

void WebpAnimation::add(const QImage& frame)
{
    WebPConfig config;
    WebPPicture picture;
    require(WebPConfigPreset(&config, WEBP_PRESET_PICTURE, 92) != 0 && WebPPictureInit(&picture) != 0);
    const auto release = qScopeGuard([&] { WebPPictureFree(&picture); });
    config.method = 2; // The default takes longer than drawing the frame, and saves little.
    picture.use_argb = 1;
    picture.width = frame.width();
    picture.height = frame.height();
    const QImage pixels = frame.convertToFormat(QImage::Format_RGBA8888);
    require(WebPPictureImportRGBA(&picture, pixels.constBits(), static_cast<int>(pixels.bytesPerLine())) != 0 &&
            WebPAnimEncoderAdd(m_encoder.get(), &picture, m_time, &config) != 0);
    m_time += m_millisecondsPerFrame;
}

QByteArray WebpAnimation::finish()
{
    WebPData data{};
    const auto release = qScopeGuard([&] { WebPDataClear(&data); });
    require(WebPAnimEncoderAdd(m_encoder.get(), nullptr, m_time, nullptr) != 0 &&
            WebPAnimEncoderAssemble(m_encoder.get(), &data) != 0);
    return {reinterpret_cast<const char*>(data.bytes), static_cast<qsizetype>(data.size)};
}

void WebpAnimation::require(bool succeeded) const
{
    if (!succeeded) {
        const QString cause = QString::fromLatin1(WebPAnimEncoderGetError(m_encoder.get()));
        throw Error(
            tr("The animation cannot be encoded. %1").arg(cause.isEmpty() ? tr("There is not enough memory.") : cause));
    }
}

} // namespace burnish
