#pragma once

#include "ui/panels/probe/probe_panel.h"
#include "ui/viewport/layer.h"

namespace burnish {

/// Draws the cursor's twin in the other panes, the probe's vectors, and the legend of a difference.
class CompareLayer : public Layer {
    Q_OBJECT

public:
    CompareLayer(Viewport& viewport, const ViewportMouseHandler& mouseHandler, const ProbePanel& probe);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void followFrame();
    void followProbe();
    void followCursor(const std::optional<PanePoint>& where);
    void drawVectors(QPainter& painter, const PaneProbe& probe) const;

    const ProbePanel& m_probe;
    std::optional<PanePoint> m_cursor;
    std::optional<Legend> m_legend;
    QRegion m_probed; ///< Where the probe's vectors are.
};

} // namespace burnish
