#include "ui/viewport/pixel_aligned_box.h"

#include <QEvent>

namespace burnish {
namespace {

/// The fewest of a widget's pixels that make a whole number of the device's. It is 1 for a scale that needs too many.
int grainOf(double scale)
{
    constexpr int coarsest = 5;
    for (int grain = 1; grain <= coarsest; ++grain) {
        if (std::abs(grain * scale - std::round(grain * scale)) < 1e-6) {
            return grain;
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
    const int grain = grainOf(devicePixelRatio());
    const QPoint inWindow = mapTo(window(), QPoint());
    const QPoint start((grain - inWindow.x() % grain) % grain, (grain - inWindow.y() % grain) % grain);
    m_child.setGeometry({start, QSize((width() - start.x()) / grain, (height() - start.y()) / grain) * grain});
}

} // namespace burnish
