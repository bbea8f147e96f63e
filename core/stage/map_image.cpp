#include "core/stage/map_image.h"

#include <mutex>

namespace burnish {
namespace {

QImage gridOfPixels(const QImage& image)
{
    constexpr int side = 256;
    QImage grid(side, side, image.hasAlphaChannel() ? QImage::Format_ARGB32 : QImage::Format_RGB32);
    for (int row = 0; row < side; ++row) {
        for (int column = 0; column < side; ++column) {
            grid.setPixel(column, row, image.pixel(column * image.width() / side, row * image.height() / side));
        }
    }
    for (const QString& key : image.textKeys()) {
        grid.setText(key, image.text(key));
    }
    return grid;
}

} // namespace

struct MapImage::Shared {
    QImage preview;
    Decoder decoder;
    std::mutex mutex;
    QImage pixels; ///< Null while they are given up.
};

MapImage::MapImage(const QImage& pixels, Decoder decoder)
    : m_shared(pixels.isNull() ? nullptr : std::make_shared<Shared>())
{
    if (m_shared) {
        m_shared->preview = decoder ? gridOfPixels(pixels) : pixels;
        m_shared->decoder = std::move(decoder);
        m_shared->pixels = pixels;
    }
}

QImage MapImage::preview() const
{
    return m_shared ? m_shared->preview : QImage();
}

QImage MapImage::pixels() const
{
    if (!m_shared) {
        return {};
    }
    const std::scoped_lock lock(m_shared->mutex);
    if (m_shared->pixels.isNull()) {
        m_shared->pixels = m_shared->decoder();
    }
    return m_shared->pixels;
}

QImage MapImage::takePixels() const
{
    QImage taken = pixels();
    if (m_shared && m_shared->decoder) {
        const std::scoped_lock lock(m_shared->mutex);
        m_shared->pixels = QImage();
    }
    return taken;
}

} // namespace burnish
