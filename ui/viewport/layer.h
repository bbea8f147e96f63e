#pragma once

#include "ui/viewport/viewport.h"

namespace burnish {

/// A transparent sheet over the whole viewport, through which the mouse passes. What it shows is in no export.
/// It is painted on the CPU, so it must update only what has changed.
class Layer : public QWidget {
protected:
    explicit Layer(Viewport& viewport);

    Viewport& viewport() const { return m_viewport; }

    /// Calls `paint` for each pane that shows, with the painter in that pane's coordinates and clipped to it.
    void paintPanes(QPainter& painter, const std::function<void(std::size_t pane)>& paint) const;

    /// The part of the layer that shows `area` of a pane, in each pane.
    QRegion inAllPanes(const QRectF& area) const;

private:
    Viewport& m_viewport;
};

} // namespace burnish
