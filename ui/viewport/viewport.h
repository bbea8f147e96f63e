#pragma once

#include "core/document/preview.h"
#include "core/explain/probe.h"
#include "core/stage/projector.h"

#include <QOpenGLWidget>
#include <QTimer>

namespace burnish {

/// A point of the viewport, as a point of the pane that it is in.
struct PanePoint {
    std::size_t pane = 0;
    QPointF point;
};

/// Shows the document's panes. It draws once for each change, and smooths the picture once that is at rest.
class Viewport : public QOpenGLWidget {
    Q_OBJECT

public:
    explicit Viewport(const Preview& preview, QWidget* parent = nullptr);
    ~Viewport() override;
    Q_DISABLE_COPY_MOVE(Viewport)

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
    const std::optional<Difference>& difference() const { return m_difference; }

    bool showsGrid() const { return m_showsGrid; }
    void setGridShown(bool shown);

    /// White where a pane has these materials, in device pixels. Null if it cannot be drawn.
    QImage coverageOf(std::vector<std::size_t> materials);

    const QString& driver() const { return m_driver; }

    /// Whether the smoothed picture of the document as it stands is on show.
    bool isAtRest() const { return m_phase == Phase::AtRest; }
    RenderCounts counts() const;

    /// Lends the renderer, with its context current. The picture is drawn afresh afterwards.
    void useRenderer(const std::function<void(Renderer&)>& work);

Q_SIGNALS:
    void differenceChanged();

    /// Empty once drawing works again.
    void failureChanged(const QString& message);

protected:
    void initializeGL() override;
    void paintGL() override;

private:
    enum class Phase { Stale, Smoothing, Smoothed, AtRest, Lent };

    void invalidate();
    void drawNextSample();
    void releaseRenderer();

    /// For work that leaves the pictures alone. It is skipped while there is no renderer to use.
    void withRenderer(const std::function<void()>& work);
    bool attempt(const std::function<void()>& drawing);

    const Preview& m_preview;
    Picker m_picker;
    bool m_showsGrid = false;
    QString m_driver;
    std::optional<Difference> m_difference;
    std::unique_ptr<Renderer> m_renderer;
    Phase m_phase = Phase::Stale;
    QSize m_drawnSize;
    int m_samplesDrawn = 0;
    QTimer m_smoothingTimer;
    QString m_failure;
};

} // namespace burnish
