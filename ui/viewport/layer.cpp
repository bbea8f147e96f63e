#include "ui/viewport/layer.h"

#include <QPainter>

namespace burnish {

Layer::Layer(Viewport& viewport) : QWidget(&viewport), m_viewport(viewport)
{
    setAttribute(Qt::WA_TransparentForMouseEvents);
    connect(&viewport, &Viewport::resized, this, [this] { resize(m_viewport.size()); });
}

void Layer::paintPanes(QPainter& painter, const std::function<void(std::size_t)>& paint) const
{
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t pane = 0; pane < m_viewport.stage().scene.shownPanes().size(); ++pane) {
        if (const QRectF part = m_viewport.shownPart(pane); !part.isEmpty()) {
            painter.save();
            painter.setClipRect(part);
            painter.translate(m_viewport.paneRect(pane).topLeft());
            paint(pane);
            painter.restore();
        }
    }
}

QRegion Layer::inAllPanes(const QRectF& area) const
{
    QRegion region;
    for (std::size_t pane = 0; pane < m_viewport.stage().scene.shownPanes().size(); ++pane) {
        region += (area.translated(m_viewport.paneRect(pane).topLeft()) & m_viewport.shownPart(pane)).toAlignedRect();
    }
    return region;
}

} // namespace burnish
