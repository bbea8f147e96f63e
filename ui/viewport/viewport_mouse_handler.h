#pragma once

#include "ui/viewport/navigator.h"
#include "ui/viewport/overlay.h"
#include "ui/viewport/selection_outlines.h"

class QMouseEvent;

namespace burnish {

/// What the mouse's buttons do in the viewport: select, move the camera, move a light, or move its highlight.
class ViewportMouseHandler : public QObject {
    Q_OBJECT

public:
    ViewportMouseHandler(Document& document, Selection& selection, Viewport& viewport, Navigator& navigator,
                         Overlay& overlay, FacePicker& picker, SelectionOutlines& outlines);

Q_SIGNALS:
    /// Null once the mouse has left, and during a drag.
    void hovered(const std::optional<burnish::PanePoint>& where);
    void clicked(const std::optional<burnish::Pick>& pick);

    /// What is under the mouse has been selected.
    void menuWanted(QPoint globalPosition);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Drag { None, Orbit, Pan, Marker, Highlight, Environment };

    void press(const QMouseEvent& event);
    void move(const QMouseEvent& event);
    void click(const QMouseEvent& event);
    void askForMenu(const QMouseEvent& event);
    void moveLight(QPointF position);
    void turnEnvironment(double pixels);

    Document& m_document;
    Selection& m_selection;
    Viewport& m_viewport;
    Navigator& m_navigator;
    Overlay& m_overlay;
    FacePicker& m_picker;
    SelectionOutlines& m_outlines;

    Drag m_drag = Drag::None;
    bool m_hasMoved = false; ///< Further than a hand slips in a click.
    QPointF m_last;
    std::size_t m_pane = 0;
    std::size_t m_light = 0;
    Light m_lightAtStart;
    QPointF m_pressed; ///< Where in the pane the light's marker was taken.
    Document::Gesture m_gesture = Document::noGesture;
};

} // namespace burnish
