#pragma once

#include "core/analysis/probe.h"
#include "core/document/preview.h"
#include "core/stage/projector.h"
#include "ui/viewport/frame_source.h"
#include "ui/viewport/presenter_host.h"

#include <QTimer>
#include <QWidget>

namespace burnish {

/// A point of the viewport, as a point of the pane that it is in.
struct PanePoint {
    std::size_t pane = 0;
    QPointF point;
};

/// Shows the document's panes, and knows where each is. It is filled by a presenter, which is a QOpenGLWidget unless
/// the user has chosen otherwise. Layers lie over that, and the mouse and the keys come here.
class Viewport : public QWidget {
    Q_OBJECT

public:
    explicit Viewport(const Preview& preview, QWidget* parent = nullptr);

    const EditableStage& stage() const { return m_preview.stage(); }

    // The sizes of this group are in device pixels.
    QSize deviceSize() const { return size() * devicePixelRatio(); }
    QSize paneSize() const;
    double paneAspect() const;

    // The places of this group are in the widget's own pixels.
    QRectF paneRect(std::size_t pane) const;
    QRectF shownPart(std::size_t pane) const; ///< Of `paneRect`. It is empty for a pane that does not show by itself.
    Projector projector() const;
    PanePoint locate(QPointF point) const;
    std::optional<Pick> pick(const PanePoint& where);

    /// Of the pixel at that point of the panes. There is no result if it cannot be drawn.
    QFuture<Probe> probe(QPointF point);

    bool showsGrid() const { return m_showsGrid; }
    void setGridShown(bool shown);

    /// As Renderer::outline for `faces`, or without any, for these materials. It is in device pixels. There is no
    /// result if it cannot be drawn.
    QFuture<QImage> outlineOf(std::vector<std::size_t> materials, const TriangleSet& faces = {});

    /// As LongWork::runModal, with this viewport's renderer.
    void drawModal(const QString& label, const std::function<void(Renderer&, const Progress&)>& work);

    FrameSource& frames() { return m_frames; }
    PresenterHost& presenterHost() { return m_presenterHost; }

    /// For the presenter. It asks for a new frame if the window has come onto a screen of another density.
    const Frame& frameToPaint();

    /// Whether the frame is the smoothed picture of the document as it stands.
    bool isAtRest() const { return m_frames.isAtRest() && m_requestedSize == deviceSize(); }

Q_SIGNALS:
    void resized();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    void requestFrame();

    const Preview& m_preview;
    Picker m_picker;
    std::shared_ptr<Picker> m_probePicker = std::make_shared<Picker>(); ///< For the render thread alone.
    bool m_showsGrid = false;
    QSize m_requestedSize;
    FrameSource m_frames;
    PresenterHost m_presenterHost{*this, m_frames};
};

} // namespace burnish
