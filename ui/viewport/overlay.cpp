#include "ui/viewport/overlay.h"

#include "core/base/text.h"
#include "ui/viewport/light_markers.h"

#include <QPainter>

namespace burnish {
namespace {

/// A band just outside the covered pixels, so that none of them is hidden.
QImage outlineOf(const QImage& covered, int width)
{
    QImage outline(covered.size(), QImage::Format_ARGB32_Premultiplied);
    outline.fill(Qt::transparent);
    const auto isCovered = [&](int x, int y) { return covered.valid(x, y) && covered.constScanLine(y)[x] != 0; };
    for (int y = 0; y < covered.height(); ++y) {
        auto* row = reinterpret_cast<QRgb*>(outline.scanLine(y));
        for (int x = 0; x < covered.width(); ++x) {
            for (int step = isCovered(x, y) ? 0 : width; step > 0; --step) {
                if (isCovered(x - step, y) || isCovered(x + step, y) || isCovered(x, y - step) ||
                    isCovered(x, y + step)) {
                    row[x] = qRgb(0x5c, 0xc8, 0xff);
                }
            }
        }
    }
    return outline;
}

void drawCaption(QPainter& painter, const QRect& area, Qt::AlignmentFlag edge, const QString& caption)
{
    constexpr int margin = 8;
    const int flags = static_cast<int>(edge | Qt::AlignHCenter) | Qt::TextWordWrap;
    const QRect room = area.adjusted(3 * margin, 2 * margin, -3 * margin, -2 * margin);
    const QRect text = painter.boundingRect(room, flags, caption);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(16, 17, 19, 215));
    painter.drawRoundedRect(text.adjusted(-margin, -margin / 2, margin, margin / 2), 4, 4);
    painter.setPen(Qt::white);
    painter.drawText(room, flags, caption);
}

} // namespace

Overlay::Overlay(const Preview& preview, const Selection& selection, Viewport& viewport)
    : Layer(viewport), m_preview(preview), m_selection(selection)
{
    setObjectName("overlay");
    m_outlineDelay.setSingleShot(true);
    m_outlineDelay.setInterval(40); // Stepping through the list then outlines only where it stops.
    m_outlineLife.setSingleShot(true);
    m_outlineLife.setInterval(1000);
    connect(&m_outlineDelay, &QTimer::timeout, this, &Overlay::makeOutline);
    connect(&m_outlineLife, &QTimer::timeout, this, &Overlay::clearOutline);
    // The frame that follows a change repaints all of it, so the markers move in step with the picture.
    connect(&preview, &Preview::changed, this, [this] {
        m_outline = {};
        m_announcement.clear();
        m_content = currentContent();
    });
    connect(&selection, &Selection::changed, this, [this] {
        refresh();
        if (m_selection.subject().kind == Subject::Kind::Material &&
            Layer::viewport().stage().model->mesh.parts.size() > 1) {
            flashOutline();
        }
    });
}

void Overlay::setMarkersShown(bool shown)
{
    m_showsMarkers = shown;
    refresh();
}

std::optional<std::size_t> Overlay::markerAt(QPointF point) const
{
    const LightMarkers markers(viewport().projector(), m_content.subject);
    for (std::size_t index = m_content.lights.size(); index-- > 0;) {
        if (QLineF(point, markers.placeOf(m_content.lights[index])).length() <= markerRadius) {
            return index;
        }
    }
    return std::nullopt;
}

void Overlay::announce(const QString& text)
{
    m_announcement = text;
    refresh();
}

void Overlay::flashOutline()
{
    m_outlineDelay.start();
}

void Overlay::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const auto columns = static_cast<int>(viewport().stage().scene.columnCount());
    for (int column = 1; column < columns; ++column) {
        painter.fillRect(column * width() / columns - 1, 0, 2, height(), palette().dark());
    }
    const LightMarkers markers(viewport().projector(), m_content.subject);
    paintPanes(painter, [&](std::size_t /*pane*/) {
        painter.drawImage(QPointF(), m_outline);
        for (std::size_t index = 0; index < m_content.lights.size(); ++index) {
            markers.draw(painter, m_content.lights[index], index == m_content.selected);
        }
    });
    if (!m_content.caption.isEmpty()) {
        drawCaption(painter, rect(), viewport().difference() ? Qt::AlignTop : Qt::AlignBottom,
                    printable(m_content.caption));
    }
}

Overlay::Content Overlay::currentContent() const
{
    const Stage& stage = viewport().stage();
    Content content{.lastPane = viewport().shownPart(stage.scene.shownPanes().size() - 1),
                    .caption = m_announcement.isEmpty() ? m_preview.caption() : m_announcement};
    if (m_showsMarkers) {
        content.lights = stage.scene.lights;
        content.selected = m_selection.light();
        content.camera = stage.scene.camera;
        content.subject = stage.worldBounds();
    }
    return content;
}

void Overlay::refresh()
{
    if (const Content content = currentContent(); std::exchange(m_content, content) != content) {
        update();
    }
}

void Overlay::makeOutline()
{
    m_outline = outlineOf(viewport().coverageOf(m_selection.materials()), qRound(2 * devicePixelRatio()));
    m_outline.setDevicePixelRatio(devicePixelRatio());
    m_outlineLife.start();
    update();
}

void Overlay::clearOutline()
{
    if (!std::exchange(m_outline, {}).isNull()) {
        update();
    }
}

} // namespace burnish
