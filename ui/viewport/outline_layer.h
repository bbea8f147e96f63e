#pragma once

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

} // namespace burnish
