#include "ui/viewport/navigator.h"

#include "core/scene/camera_motion.h"
#include "ui/viewport/viewport.h"

#include <QApplication>
#include <QWheelEvent>

#include <cmath>

namespace burnish {
namespace {

constexpr double radiansPerPixel = 0.008;
constexpr double zoomPerNotch = 1.15;
constexpr double radiansPerMillisecond = 0.0005;

} // namespace

Navigator::Navigator(Document& document, Viewport& viewport)
    : QObject(&viewport), m_document(document), m_viewport(viewport)
{
    viewport.installEventFilter(this);
    m_turntable.setInterval(30);
    connect(&m_turntable, &QTimer::timeout, this, [this] {
        const auto elapsed = static_cast<double>(m_sinceTurn.restart());
        if (QApplication::mouseButtons() == Qt::NoButton || !m_viewport.underMouse()) {
            m_document.setPose(orbited(view(), {-elapsed * radiansPerMillisecond, 0}).pose());
        }
    });
}

void Navigator::orbit(QPointF step)
{
    m_document.setPose(orbited(view(), glm::dvec2(-step.x(), step.y()) * radiansPerPixel).pose());
}

void Navigator::pan(QPointF step)
{
    m_document.setPose(panned(view(), glm::dvec2(-step.x(), step.y()) / m_viewport.paneRect(0).height()).pose());
}

void Navigator::frameModel()
{
    lookFrom(view().axes()[2]);
}

void Navigator::lookFrom(const glm::dvec3& bearing)
{
    const Bounds bounds = m_viewport.stage().worldBounds();
    View centred = view();
    centred.position = bounds.centre() + bearing * bounds.radius();
    centred.target = bounds.centre();
    m_document.setPose(framed(centred, bounds, m_viewport.paneAspect()).pose());
}

void Navigator::centreOn(const glm::dvec3& point)
{
    m_document.setPose(centredOn(view(), point).pose());
}

void Navigator::setTurning(bool turns)
{
    m_sinceTurn.start();
    turns ? m_turntable.start() : m_turntable.stop();
}

bool Navigator::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (const auto* wheel = dynamic_cast<QWheelEvent*>(event)) {
        zoom(wheel->angleDelta().y() / double{QWheelEvent::DefaultDeltasPerStep},
             m_viewport.projector().offsetOf(m_viewport.locate(wheel->position()).point));
        return true;
    }
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    return key != nullptr && type == QEvent::KeyPress && takeKey(key->key(), key->modifiers());
}

View Navigator::view() const
{
    return m_viewport.projector().view();
}

void Navigator::zoom(double notches, const glm::dvec2& offset)
{
    m_document.setPose(
        zoomedToward(view(), std::pow(zoomPerNotch, notches), offset, m_viewport.stage().worldBounds()).pose());
}

bool Navigator::takeKey(int key, Qt::KeyboardModifiers modifiers)
{
    constexpr double pixelsPerPress = 16;
    static const QHash<int, QPointF> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, -1}}, {Qt::Key_Down, {0, 1}}};
    static const QHash<int, double> zooms{{Qt::Key_Plus, 1}, {Qt::Key_Equal, 1}, {Qt::Key_Minus, -1}};
    if (arrows.contains(key)) {
        modifiers.testFlag(Qt::ShiftModifier) ? pan(arrows[key] * pixelsPerPress) : orbit(arrows[key] * pixelsPerPress);
    } else if (zooms.contains(key)) {
        zoom(zooms[key], {0, 0});
    }
    return arrows.contains(key) || zooms.contains(key);
}

} // namespace burnish
