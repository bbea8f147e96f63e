#pragma once

#include "ui/viewport/viewport.h"

namespace burnish {

/// A transparent sheet over the whole viewport, through which the mouse passes. What it shows is in no export.
class Layer : public QWidget {
protected:
    explicit Layer(Viewport& viewport);

    Viewport& viewport() const { return m_viewport; }

    /// Calls `paint` for each pane that shows, with the painter in that pane's coordinates and clipped to it.
    void paintPanes(QPainter& painter, const std::function<void(std::size_t pane)>& paint) const;

private:
    Viewport& m_viewport;
};

} // namespace burnish
