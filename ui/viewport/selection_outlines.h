#pragma once

#include "ui/viewport/face_picker.h"
#include "ui/viewport/layer.h"

#include <QFutureWatcher>

namespace burnish {

/// Shows one outline of the renderer's in every pane.
class OutlineLayer : public Layer {
    Q_OBJECT

public:
    explicit OutlineLayer(Viewport& viewport, double opacity = 1);

    /// As Viewport::outlineOf. The last outline stays until the new one has been drawn.
    void outline(std::vector<std::size_t> materials, const TriangleSet& faces = {});
    void clear();

    bool showsOutline() const { return !m_image.isNull(); }

Q_SIGNALS:
    void shown();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QRectF place() const;
    void takeImage();

    double m_opacity;
    QImage m_image;
    QRegion m_covered;
    QFutureWatcher<QImage> m_watcher;
};

/// Outlines the selected faces for as long as they are, the selected materials for a moment, and faintly what a click
/// would take. Outlines go while the view moves.
class SelectionOutlines : public QObject {
    Q_OBJECT

public:
    SelectionOutlines(const Preview& preview, const Selection& selection, Viewport& viewport, FacePicker& picker);

    /// Outlines the selected materials for a moment, or until the picture changes.
    void flash();

    /// Null once the mouse or a drag has left.
    void hoverAt(const std::optional<PanePoint>& where);

private:
    /// All that an outline of faces depends on.
    struct Subject {
        TriangleSet faces;
        std::weak_ptr<const Model> model;
        View view;
        glm::dmat4 placement{0};
        QSize paneSize;
        int columns = 0;

        bool operator==(const Subject& other) const;
    };

    Subject subjectOf(const TriangleSet& faces) const;
    void followView();
    void outlineHovered();

    const Selection& m_selection;
    Viewport& m_viewport;
    FacePicker& m_picker;
    OutlineLayer* m_hovered;
    OutlineLayer* m_selected;
    OutlineLayer* m_flashed;
    std::optional<PanePoint> m_mouse;
    Subject m_hoveredSubject;
    Subject m_selectedSubject;
    QTimer m_hoverDelay;
    QTimer m_selectionDelay;
    QTimer m_flashDelay;
    QTimer m_flashLife;
};

} // namespace burnish
