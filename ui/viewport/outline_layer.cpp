#include "ui/viewport/outline_layer.h"

#include <QPainter>

namespace burnish {

OutlineLayer::OutlineLayer(Viewport& viewport, double opacity) : Layer(viewport), m_opacity(opacity)
{
    connect(&m_watcher, &QFutureWatcherBase::finished, this, &OutlineLayer::takeImage);
}

void OutlineLayer::outline(std::vector<std::size_t> materials, const TriangleSet& faces)
{
    m_watcher.setFuture(viewport().outlineOf(std::move(materials), faces));
}

void OutlineLayer::clear()
{
    m_watcher.cancel();
    m_image = {};
    update(std::exchange(m_covered, {}));
}

void OutlineLayer::paintEvent(QPaintEvent* /*event*/)
{
    if (showsOutline()) {
        QPainter painter(this);
        painter.setOpacity(m_opacity);
        paintPanes(painter, [&](std::size_t /*pane*/) { painter.drawImage(place(), m_image); });
    }
}

QRectF OutlineLayer::place() const
{
    return {QPointF(m_image.offset()) / devicePixelRatio(), QSizeF(m_image.size()) / devicePixelRatio()};
}

void OutlineLayer::takeImage()
{
    if (m_watcher.isCanceled()) {
        return;
    }
    m_image = m_watcher.result();
    update(std::exchange(m_covered, inAllPanes(place())));
    update(m_covered);
    Q_EMIT shown();
}

} // namespace burnish
