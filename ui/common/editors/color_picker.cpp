#include "ui/common/editors/color_picker.h"

#include "ui/common/look.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScreen>

namespace burnish {
namespace {

constexpr int pickerMargin = 10;
constexpr QSize squareSize(220, 160);
constexpr int hueHeight = 16;

void fillWithRamp(QPainter& painter, const QRect& area, const QPoint& end, const std::vector<QColor>& colors)
{
    QLinearGradient ramp(area.topLeft(), end);
    for (std::size_t i = 0; i < colors.size(); ++i) {
        ramp.setColorAt(static_cast<double>(i) / static_cast<double>(colors.size() - 1), colors[i]);
    }
    painter.fillRect(area, ramp);
}

/// White inside black, to show on any colour.
void drawMarker(QPainter& painter, const QPointF& centre)
{
    for (const auto& [color, radius] : {std::pair(Qt::black, 6.5), std::pair(Qt::white, 5.0)}) {
        painter.setPen(QPen(color, 1.5));
        painter.drawEllipse(centre, radius, radius);
    }
}

glm::vec2 shareOf(const QRect& area, const QPointF& point)
{
    return {(point.x() - area.left()) / (area.width() - 1), (area.bottom() - point.y()) / (area.height() - 1)};
}

} // namespace

ColorPicker::ColorPicker(const Color& color, QWidget& anchor) : QFrame(&anchor, Qt::Popup), m_first(color)
{
    setAttribute(Qt::WA_DeleteOnClose);
    setAttribute(Qt::WA_NoMouseReplay);
    setFrameShape(StyledPanel);
    toQColor(color).getHsvF(&m_hsv.x, &m_hsv.y, &m_hsv.z);
    m_hsv.x = std::max(m_hsv.x, 0.0F); // Greys have none.

    QRect area(
        anchor.mapToGlobal(anchor.rect().bottomLeft()),
        QSize(squareSize.width() + 2 * pickerMargin, hueArea().bottom() + fontMetrics().height() + 2 * pickerMargin));
    const QRect room = anchor.screen()->availableGeometry();
    area.moveRight(std::min({area.right(), room.right(), anchor.window()->geometry().right()}));
    if (area.bottom() > room.bottom()) {
        area.moveBottom(anchor.mapToGlobal(QPoint()).y());
    }
    setGeometry(area);
    show();
}

QRect ColorPicker::squareArea()
{
    return {{pickerMargin, pickerMargin}, squareSize};
}

QRect ColorPicker::hueArea()
{
    return {pickerMargin, squareArea().bottom() + pickerMargin, squareSize.width(), hueHeight};
}

void ColorPicker::paintEvent(QPaintEvent* event)
{
    QFrame::paintEvent(event);
    QPainter painter(this);
    const QRect square = squareArea();
    const QRect hues = hueArea();
    fillWithRamp(painter, square, square.topRight(), {Qt::white, QColor::fromHsvF(m_hsv.x, 1, 1)});
    fillWithRamp(painter, square, square.bottomLeft(), {Qt::transparent, Qt::black});
    fillWithRamp(painter, hues, hues.topRight(),
                 {Qt::red, Qt::yellow, Qt::green, Qt::cyan, Qt::blue, Qt::magenta, Qt::red});

    const QRect caption(hues.left(), hues.bottom() + pickerMargin, hues.width(), fontMetrics().height());
    painter.drawText(caption, Qt::AlignLeft, current().name());
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(caption, Qt::AlignRight, tr("Esc reverts"));

    painter.setRenderHint(QPainter::Antialiasing);
    const auto along = [](int length, double share) { return length * share; };
    drawMarker(painter,
               square.topLeft() + QPointF(along(square.width(), m_hsv.y), along(square.height(), 1 - m_hsv.z)));
    drawMarker(painter, hues.topLeft() + QPointF(along(hues.width(), m_hsv.x), along(hues.height(), 0.5)));
}

void ColorPicker::mousePressEvent(QMouseEvent* event)
{
    m_dragged = Part::None;
    if (!rect().contains(event->pos())) {
        close();
    } else if (event->pos().y() <= hueArea().bottom() + pickerMargin / 2) {
        m_dragged = event->pos().y() < hueArea().top() - pickerMargin / 2 ? Part::Square : Part::Hues;
        mouseMoveEvent(event);
    }
}

void ColorPicker::mouseMoveEvent(QMouseEvent* event)
{
    if (event->buttons() == Qt::LeftButton && m_dragged == Part::Square) {
        pick({m_hsv.x, shareOf(squareArea(), event->position())});
    } else if (event->buttons() == Qt::LeftButton && m_dragged == Part::Hues) {
        pick({shareOf(hueArea(), event->position()).x, m_hsv.y, m_hsv.z});
    }
}

void ColorPicker::keyPressEvent(QKeyEvent* event)
{
    static const QHash<int, glm::vec3> steps{{Qt::Key_Left, {0, -1, 0}},   {Qt::Key_Right, {0, 1, 0}},
                                             {Qt::Key_Down, {0, 0, -1}},   {Qt::Key_Up, {0, 0, 1}},
                                             {Qt::Key_PageUp, {-1, 0, 0}}, {Qt::Key_PageDown, {1, 0, 0}}};
    if (steps.contains(event->key())) {
        pick(m_hsv + 0.02F * steps[event->key()]);
    } else if (event->key() == Qt::Key_Escape) {
        Q_EMIT picked(m_first);
        close();
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        close();
    }
}

void ColorPicker::hideEvent(QHideEvent* /*event*/)
{
    Q_EMIT closed();
}

void ColorPicker::pick(const glm::vec3& hsv)
{
    m_hsv = glm::clamp(hsv, 0.0F, 1.0F);
    update();
    const QColor color = current();
    Q_EMIT picked(glm::round(Color(color.redF(), color.greenF(), color.blueF()) * 1000.0) / 1000.0);
}

} // namespace burnish
