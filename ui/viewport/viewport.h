#pragma once

#include "core/document/preview.h"
#include "core/explain/probe.h"
#include "core/render/live/render_thread.h"
#include "core/stage/projector.h"

#include <QTimer>
#include <QWidget>

namespace burnish {

/// A point of the viewport, as a point of the pane that it is in.
struct PanePoint {
    std::size_t pane = 0;
    QPointF point;
};

/// Shows the document's panes, as the render thread delivers them.
/// It is no QOpenGLWidget, for which Qt would draw the whole window anew at each frame: docs/speed.md has the cost.
class Viewport : public QWidget {
    Q_OBJECT

public:
    explicit Viewport(const Preview& preview, QWidget* parent = nullptr);

    const Stage& stage() const { return m_preview.stage(); }

    /// Of one pane, in device pixels.
    QSize paneSize() const;
    double paneAspect() const;

    // These are in the widget's own pixels.
    QRectF paneRect(std::size_t pane) const;
    QRectF shownPart(std::size_t pane) const; ///< Of `paneRect`. It is empty for a pane that does not show by itself.
    Projector projector() const;
    PanePoint locate(QPointF point) const;
    std::optional<Pick> pick(const PanePoint& where);

    /// Of the pixel at that point of the panes. Null if it cannot be drawn.
    std::optional<Probe> probe(QPointF point);

    /// As last drawn, if the layout is the difference.
    const std::optional<Difference>& difference() const { return m_frame.difference; }

    bool showsGrid() const { return m_showsGrid; }
    void setGridShown(bool shown);

    /// White where a pane has these materials, in device pixels. Null if it cannot be drawn.
    QImage coverageOf(std::vector<std::size_t> materials);

    QString driver();
    RenderCounts counts();

    /// The one on show.
    const Frame& frame() const { return m_frame; }

    /// Whether that is the smoothed picture of the document as it stands.
    bool isAtRest() const { return m_frame.isFinal && m_frame.order == m_orders && m_orderedSize == deviceSize(); }

    /// Has the render thread do `work`, and calls `meanwhile` now and then until that is done.
    void useRenderer(
        const std::function<void(Renderer&)>& work, const std::function<void()>& meanwhile = [] {});

Q_SIGNALS:
    void resized();

    /// Empty once drawing works again.
    void failureChanged(const QString& message);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QSize deviceSize() const { return size() * devicePixelRatio(); }
    void order();
    void showFrame(Frame frame);

    /// For quick work that leaves the pictures alone. It is skipped while the renderer is in use, or if it fails.
    void runErrand(const RenderThread::Errand& errand);

    const Preview& m_preview;
    Picker m_picker;
    bool m_showsGrid = false;
    bool m_isInUse = false;
    std::size_t m_orders = 0;
    QSize m_orderedSize;
    Frame m_frame;
    RenderThread m_thread;
};

} // namespace burnish
