#include "ui/viewport/pixel_aligned_box.h"

#include <QEvent>

namespace burnish {
namespace {

/// The fewest of a widget's pixels that make a whole number of the device's. It is 1 for a scale that needs too many.
int alignmentOf(double scale)
{
    constexpr int coarsest = 5;
    for (int alignment = 1; alignment <= coarsest; ++alignment) {
        if (std::abs(alignment * scale - std::round(alignment * scale)) < 1e-6) {
            return alignment;
        }
    }
    return 1;
}

} // namespace

PixelAlignedBox::PixelAlignedBox(QWidget& child) : m_child(child)
{
    child.setParent(this);
    setMinimumSize(child.minimumSize().grownBy({4, 4, 4, 4}));
}

bool PixelAlignedBox::event(QEvent* event)
{
    switch (event->type()) {
#if QT_VERSION >= QT_VERSION_CHECK(6, 6, 0)
    case QEvent::DevicePixelRatioChange:
#endif
    case QEvent::ScreenChangeInternal:
    case QEvent::Move:
    case QEvent::Resize:
    case QEvent::Show:
        placeChild();
        break;
    default:
        break;
    }
    return QWidget::event(event);
}

void PixelAlignedBox::placeChild()
{
    const int alignment = alignmentOf(devicePixelRatio());
    const QPoint inWindow = mapTo(window(), QPoint());
    const QPoint start((alignment - inWindow.x() % alignment) % alignment,
                       (alignment - inWindow.y() % alignment) % alignment);
    m_child.setGeometry(
        {start, QSize((width() - start.x()) / alignment, (height() - start.y()) / alignment) * alignment});
}

} // namespace burnish
