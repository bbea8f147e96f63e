#include "ui/viewport/overlay.h"

#include "core/base/text.h"
#include "ui/viewport/light_markers.h"

#include <QPainter>

namespace burnish {
namespace {

void drawCaption(QPainter& painter, const QRect& area, Qt::AlignmentFlag edge, const QString& caption)
{
    constexpr int margin = 8;
    const int flags = static_cast<int>(edge | Qt::AlignHCenter) | Qt::TextWordWrap;
    const QRect room = area.adjusted(3 * margin, 2 * margin, -3 * margin, -2 * margin);
    const QRect text = painter.boundingRect(room, flags, caption);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(16, 17, 19));
    painter.drawRoundedRect(text.adjusted(-margin, -margin / 2, margin, margin / 2), 4, 4);
    painter.setPen(Qt::white);
    painter.drawText(room, flags, caption);
}

} // namespace

Overlay::Overlay(const Preview& preview, const Selection& selection, Viewport& viewport)
    : Layer(viewport), m_preview(preview), m_selection(selection)
{
    setObjectName("overlay");
    connect(&preview, &Preview::changed, this, [this] { m_announcement.clear(); });
    // The markers wait for the frame that follows a change, so that they move in step with the picture.
    connect(&viewport.frames(), &FrameSource::frameChanged, this, &Overlay::refresh);
    connect(&viewport, &Viewport::resized, this, &Overlay::refresh);
    connect(&selection, &Selection::changed, this, &Overlay::refresh);
}

void Overlay::setMarkersShown(bool shown)
{
    m_showsMarkers = shown;
    refresh();
}

std::optional<std::size_t> Overlay::markerAt(QPointF point) const
{
    const Content now = currentContent();
    const LightMarkers markers(viewport().projector(), now.subject);
    std::optional<std::size_t> topmost;
    for (const auto& [index, light] : now.lights) {
        if (QLineF(point, markers.placeOf(light)).length() <= markerRadius) {
            topmost = index;
        }
    }
    return topmost;
}

void Overlay::announce(const QString& text)
{
    m_announcement = text;
    refresh();
}

void Overlay::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    for (int column = 1; column < m_content.columns; ++column) {
        painter.fillRect(column * width() / m_content.columns - 1, 0, 2, height(), palette().dark());
    }
    if (m_content.rows > 1) {
        painter.fillRect(0, height() / 2 - 1, width(), 2, palette().dark());
    }
    const LightMarkers markers({m_content.view, m_content.paneSize}, m_content.subject);
    paintPanes(painter, [&](std::size_t /*pane*/) {
        for (const auto& [index, light] : m_content.lights) {
            markers.draw(painter, light, index == m_content.selected);
        }
    });
    if (!m_content.caption.isEmpty()) {
        drawCaption(painter, rect(), m_content.captionEdge, printable(m_content.caption));
    }
}

Overlay::Content Overlay::currentContent() const
{
    const Stage& stage = viewport().stage();
    // The legend of a difference has the bottom.
    Content content{.columns = stage.scene.columnCount(),
                    .rows = stage.scene.rowCount(),
                    .caption = m_announcement.isEmpty() ? m_preview.caption() : m_announcement,
                    .captionEdge = stage.scene.shownLayout() == Layout::Difference ? Qt::AlignTop : Qt::AlignBottom};
    if (m_showsMarkers && !std::ranges::all_of(stage.scene.shownPanes(), &Pane::headlight)) {
        const LightMarkers markers(viewport().projector(), stage.worldBounds());
        for (std::size_t index = 0; index < stage.scene.lights.size(); ++index) {
            if (m_selection.light() || !markers.coversModel(stage.scene.lights[index])) {
                content.lights[index] = stage.scene.lights[index];
            }
        }
        content.selected = m_selection.light();
        content.view = viewport().projector().view();
        content.subject = stage.worldBounds();
        content.paneSize = viewport().paneRect(0).size();
        content.lastPane = viewport().shownPart(stage.scene.shownPanes().size() - 1);
    }
    return content;
}

void Overlay::refresh()
{
    const Content before = std::exchange(m_content, currentContent());
    if (before == m_content) {
        return;
    }
    const LightMarkers markers({m_content.view, m_content.paneSize}, m_content.subject);
    QRegion marked;
    for (const auto& [index, light] : m_content.lights) {
        marked += inAllPanes(markers.boundsOf(light));
    }
    const bool onlyMarkersChanged = before.columns == m_content.columns && before.rows == m_content.rows &&
                                    before.caption == m_content.caption && before.captionEdge == m_content.captionEdge;
    update(onlyMarkersChanged ? m_marked + marked : rect());
    m_marked = marked;
}

} // namespace burnish
