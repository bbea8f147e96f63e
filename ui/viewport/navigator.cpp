#include "ui/viewport/navigator.h"

#include "core/scene/camera_motion.h"
#include "ui/viewport/viewport.h"

#include <QMouseEvent>

#include <cmath>

namespace burnish {
namespace {

constexpr double radiansPerPixel = 0.008;
constexpr double zoomPerNotch = 1.15;

} // namespace

Navigator::Navigator(Document& document, Viewport& viewport)
    : QObject(&viewport), m_document(document), m_viewport(viewport)
{
    viewport.installEventFilter(this);
}

void Navigator::frameModel()
{
    const Bounds bounds = m_document.stage().worldBounds();
    View centred = view();
    centred.position = bounds.centre() + centred.axes()[2] * bounds.radius();
    centred.target = bounds.centre();
    m_document.setPose(framed(centred, bounds, m_viewport.paneAspect()).pose());
}

bool Navigator::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (const auto* wheel = dynamic_cast<QWheelEvent*>(event)) {
        const double notches = wheel->angleDelta().y() / double{QWheelEvent::DefaultDeltasPerStep};
        m_document.setPose(zoomed(view(), std::pow(zoomPerNotch, notches), m_document.stage().worldBounds()).pose());
        return true;
    }
    if (const auto* mouse = dynamic_cast<QMouseEvent*>(event)) {
        if (event->type() == QEvent::MouseMove) {
            drag(*mouse);
        }
        m_lastPosition = mouse->position();
        return true;
    }
    return false;
}

View Navigator::view() const
{
    return m_document.stage().view(m_viewport.paneAspect());
}

void Navigator::drag(const QMouseEvent& event)
{
    const QPointF step = event.position() - m_lastPosition;
    const glm::dvec2 against(-step.x(), step.y()); // The model follows the mouse, so the camera goes the other way.
    const bool left = event.buttons().testFlag(Qt::LeftButton);
    if (event.buttons().testFlag(Qt::MiddleButton) || (left && event.modifiers().testFlag(Qt::ShiftModifier))) {
        m_document.setPose(panned(view(), against / static_cast<double>(m_viewport.height())).pose());
    } else if (left) {
        m_document.setPose(orbited(view(), against * radiansPerPixel).pose());
    }
}

} // namespace burnish
