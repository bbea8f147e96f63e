#include "core/render/picture.h"

#include "core/base/error.h"

#include <QPainter>

#include <cstring>

namespace burnish {
namespace {

/// Drawing in tiles keeps the surface buffers of a huge picture small.
std::vector<QRect> tilesOf(QSize size)
{
    constexpr int side = 2048;
    std::vector<QRect> tiles;
    for (int y = 0; y < size.height(); y += side) {
        for (int x = 0; x < size.width(); x += side) {
            tiles.push_back(QRect(x, y, side, side) & QRect(QPoint(), size));
        }
    }
    return tiles;
}

/// Copies bytes, where QPainter would round faint colours by premultiplying them.
void paste(QImage& picture, const QImage& tile, QPoint topLeft)
{
    constexpr qsizetype bytesPerPixel = 4;
    const int width = std::min(tile.width(), picture.width() - topLeft.x());
    for (int y = 0; y < tile.height() && width > 0; ++y) {
        std::memcpy(picture.scanLine(topLeft.y() + y) + bytesPerPixel * topLeft.x(), tile.constScanLine(y),
                    bytesPerPixel * width);
    }
}

void drawLabels(QImage& picture, std::span<const Pane> panes, QSize paneSize)
{
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    QFont font = painter.font();
    font.setPixelSize(std::max(10, std::min(paneSize.height() / 40, paneSize.width() / 20)));
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    painter.setFont(font);
    const int gap = font.pixelSize() / 2;
    int left = 0;
    for (const Pane& pane : panes) {
        const QString text =
            painter.fontMetrics().elidedText(paneLabel(pane), Qt::ElideRight, paneSize.width() - 4 * gap);
        const QRect plate(left + gap, gap, painter.fontMetrics().horizontalAdvance(text) + 2 * gap,
                          painter.fontMetrics().height() + gap);
        painter.setPen(Qt::NoPen);
        painter.setBrush(QColor(0, 0, 0, 150));
        painter.drawRoundedRect(plate, gap / 2.0, gap / 2.0);
        painter.setPen(Qt::white);
        painter.drawText(plate, Qt::AlignCenter, text);
        left += paneSize.width();
    }
}

} // namespace

QImage renderPicture(Renderer& renderer, const Stage& stage, const PictureOptions& options,
                     const PictureProgress& progress)
{
    QImage picture(options.size, options.transparent ? QImage::Format_RGBA8888 : QImage::Format_RGBX8888);
    if (picture.isNull()) {
        throw Error(tr("There is not enough memory for a picture of that size."));
    }
    const std::span panes = stage.scene.shownPanes();
    const QSize paneSize = paneSizeFor(options.size, panes.size());
    const std::optional background = options.transparent ? std::nullopt : std::optional(stage.scene.background);
    const std::vector<QRect> tiles = tilesOf(paneSize);
    double done = 0;
    for (const QRect& tile : tiles) {
        for (int sample = 0; sample < options.samples; ++sample) {
            renderer.drawSample(stage, {paneSize, tile}, sample, options.samples);
            if (progress) {
                Renderer::finish();
                progress(++done / options.samples / static_cast<double>(tiles.size()));
            }
        }
        for (std::size_t pane = 0; pane < panes.size(); ++pane) {
            paste(picture, renderer.read(pane, background),
                  {static_cast<int>(pane) * paneSize.width() + tile.x(), paneSize.height() - tile.y() - tile.height()});
        }
    }
    if (panes.size() > 1) {
        drawLabels(picture, panes, paneSize);
    }
    return picture;
}

} // namespace burnish
