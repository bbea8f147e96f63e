#include "ui/viewport/viewport_mouse_handler.h"

#include "core/stage/light_placement.h"
#include "ui/viewport/light_markers.h"

#include <QMouseEvent>

namespace burnish {

ViewportMouseHandler::ViewportMouseHandler(Document& document, Selection& selection, Viewport& viewport,
                                           Navigator& navigator, Overlay& overlay, FacePicker& picker,
                                           SelectionOutlines& outlines)
    : QObject(&viewport), m_document(document), m_selection(selection), m_viewport(viewport), m_navigator(navigator),
      m_overlay(overlay), m_picker(picker), m_outlines(outlines)
{
    viewport.setMouseTracking(true);
    viewport.installEventFilter(this);
    connect(this, &ViewportMouseHandler::hovered, &outlines, &SelectionOutlines::hoverAt);
    connect(&document, &Document::replaced, this, [this] { m_drag = Drag::None; });
}

bool ViewportMouseHandler::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Leave) {
        Q_EMIT hovered({});
    }
    if (const auto* key = dynamic_cast<QContextMenuEvent*>(event);
        key != nullptr && key->reason() == QContextMenuEvent::Keyboard) {
        Q_EMIT menuWanted(key->globalPos());
        return true;
    }
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (mouse == nullptr) {
        return false;
    }
    if (mouse->type() == QEvent::MouseButtonPress) {
        press(*mouse);
    } else if (mouse->type() == QEvent::MouseMove) {
        move(*mouse);
    } else if (mouse->type() == QEvent::MouseButtonRelease) {
        const Drag ended = std::exchange(m_drag, Drag::None);
        if (!m_hasMoved && mouse->button() == Qt::LeftButton && (ended == Drag::Orbit || ended == Drag::Pan)) {
            click(*mouse);
        } else if (mouse->button() == Qt::RightButton && !m_hasMoved) {
            askForMenu(*mouse);
        }
    } else if (mouse->type() == QEvent::MouseButtonDblClick) {
        const std::optional<Pick> pick = m_viewport.pick(m_viewport.locate(mouse->position()));
        const bool centres = pick && mouse->button() == Qt::LeftButton && mouse->modifiers() == Qt::NoModifier &&
                             !m_overlay.markerAt(m_viewport.locate(mouse->position()).point);
        if (centres) {
            m_navigator.centreOn(pick->position);
        } else {
            press(*mouse);
        }
    }
    return true;
}

void ViewportMouseHandler::press(const QMouseEvent& event)
{
    const PanePoint where = m_viewport.locate(event.position());
    m_last = event.position();
    m_pane = where.pane;
    m_hasMoved = false;
    if (event.button() == Qt::RightButton && m_document.scene().environment.isSet()) {
        m_drag = Drag::Environment;
        m_gesture = m_document.beginGesture();
        return;
    }
    if (event.button() != Qt::LeftButton) {
        m_drag = event.button() == Qt::MiddleButton ? Drag::Pan : Drag::None;
        return;
    }
    const bool movesHighlight = event.modifiers().testFlag(Qt::ControlModifier);
    const std::optional<std::size_t> light =
        movesHighlight ? m_selection.currentLight() : m_overlay.markerAt(where.point);
    if (!light) {
        m_drag = event.modifiers().testFlag(Qt::ShiftModifier) ? Drag::Pan : Drag::Orbit;
        return;
    }
    m_drag = movesHighlight ? Drag::Highlight : Drag::Marker;
    m_light = *light;
    m_lightAtStart = m_document.scene().lights[m_light];
    m_pressed = where.point;
    m_gesture = m_document.beginGesture();
    if (movesHighlight) {
        moveLight(event.position());
    } else {
        m_selection.select({SelectionItem::Kind::Light, m_light});
    }
}

void ViewportMouseHandler::move(const QMouseEvent& event)
{
    constexpr double slip = 4;
    Q_EMIT hovered(m_drag == Drag::None ? std::optional(m_viewport.locate(event.position())) : std::nullopt);
    if (m_drag == Drag::None) {
        if (m_overlay.markerAt(m_viewport.locate(event.position()).point)) {
            m_viewport.setCursor(Qt::OpenHandCursor);
        } else {
            m_viewport.unsetCursor();
        }
        return;
    }
    const QPointF step = event.position() - m_last;
    m_hasMoved = m_hasMoved || step.manhattanLength() > slip || m_drag == Drag::Highlight;
    if (!m_hasMoved) {
        return;
    }
    m_last = event.position();
    if (m_drag == Drag::Orbit) {
        m_navigator.orbit(step);
    } else if (m_drag == Drag::Pan) {
        m_navigator.pan(step);
    } else if (m_drag == Drag::Environment) {
        turnEnvironment(step.x());
    } else {
        moveLight(event.position());
    }
}

void ViewportMouseHandler::click(const QMouseEvent& event)
{
    const std::optional<Pick> pick = m_viewport.pick(m_viewport.locate(event.position()));
    Q_EMIT clicked(pick);
    const bool toggles = event.modifiers().testFlag(Qt::ShiftModifier);
    if (pick) {
        m_picker.select(*pick, toggles);
        m_outlines.flash();
    } else if (!toggles) {
        m_selection.selectFaces({});
    }
}

void ViewportMouseHandler::askForMenu(const QMouseEvent& event)
{
    if (const std::optional<Pick> pick = m_viewport.pick(m_viewport.locate(event.position()));
        pick && !m_picker.isSelected(*pick)) {
        m_picker.select(*pick, false);
    }
    Q_EMIT menuWanted(event.globalPosition().toPoint());
}

void ViewportMouseHandler::turnEnvironment(double pixels)
{
    constexpr double degreesPerPixel = 0.5;
    Scene scene = m_document.scene();
    scene.environment.rotation = std::remainder(scene.environment.rotation + degreesPerPixel * std::round(pixels), 360);
    m_document.editScene(tr("Turn the Environment"), scene, m_gesture);
}

void ViewportMouseHandler::moveLight(QPointF position)
{
    Scene scene = m_document.scene();
    if (m_light >= scene.lights.size() || m_pane >= scene.panes.size()) {
        return;
    }
    const PanePoint where{m_pane, position - m_viewport.paneRect(m_pane).topLeft()};
    const Projector projector = m_viewport.projector();
    const Bounds subject = m_viewport.stage().worldBounds();
    if (m_drag == Drag::Marker) {
        const QPointF place = LightMarkers(projector, subject).placeOf(m_lightAtStart);
        const bool isInView =
            QLineF(place, projector.project(markerOf(m_lightAtStart, projector.view(), subject))).length() < 1;
        const QPointF step = where.point - m_pressed;
        scene.lights[m_light] = isInView ? withMarkerAt(m_lightAtStart, projector, place + step, subject)
                                         : withMarkerShifted(m_lightAtStart, projector, step, subject);
        m_document.editScene(tr("Move Light"), scene, m_gesture);
    } else if (const std::optional<Pick> pick = m_viewport.pick(where)) {
        scene.lights[m_light] = withHighlightAt(m_lightAtStart, pick->position, pick->normal, projector.view(),
                                                scene.panes[m_pane], subject);
        m_document.editScene(tr("Move Highlight"), scene, m_gesture);
    }
}

} // namespace burnish
