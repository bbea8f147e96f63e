#pragma once

#include "core/document/selection.h"
#include "ui/viewport/layer.h"

#include <map>

namespace burnish {

/// What is drawn over the viewport and is no part of the picture: light markers and a caption. A marker that
/// would cover the model shows only while a light is selected.
class Overlay : public Layer {
    Q_OBJECT

public:
    Overlay(const Preview& preview, const Selection& selection, Viewport& viewport);

    bool showsMarkers() const { return m_showsMarkers; }
    void setMarkersShown(bool shown);

    /// The light whose marker is at that point of a pane.
    std::optional<std::size_t> markerAt(QPointF point) const;

    /// Takes the place of the caption until the picture changes.
    void announce(const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// All that the markers and the caption depend on, so that no other change repaints them.
    struct Content {
        int columns = 1;
        int rows = 1;
        QString caption;
        Qt::AlignmentFlag captionEdge = Qt::AlignBottom;
        std::map<std::size_t, Light> lights; ///< The lights whose markers show, by their index.
        std::optional<std::size_t> selected;
        View view;
        Bounds subject;
        QSizeF paneSize;
        QRectF lastPane;

        bool operator==(const Content&) const = default;
    };

    Content currentContent() const;
    void refresh();

    const Preview& m_preview;
    const Selection& m_selection;
    bool m_showsMarkers = false;
    QString m_announcement;
    Content m_content;
    QRegion m_marked; ///< Where the markers are.
};

} // namespace burnish
