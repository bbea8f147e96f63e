#pragma once

#include "core/document/document.h"
#include "core/render/renderer.h"

#include <QOpenGLWidget>
#include <QTimer>

namespace burnish {

/// Shows the document's panes in a row. It draws once for each change, and smooths the picture once that is at rest.
class Viewport : public QOpenGLWidget {
    Q_OBJECT

public:
    explicit Viewport(const Document& document, QWidget* parent = nullptr);
    ~Viewport() override;
    Q_DISABLE_COPY_MOVE(Viewport)

    /// Of one pane, in device pixels.
    QSize paneSize() const;
    double paneAspect() const;

    /// Whether the smoothed picture of the document as it stands is on show.
    bool isAtRest() const { return m_phase == Phase::AtRest; }
    RenderCounts counts() const;

    /// Lends the renderer, with its context current. The picture is drawn afresh afterwards.
    QImage useRenderer(const std::function<QImage(Renderer&)>& work);

Q_SIGNALS:
    /// Empty once drawing works again.
    void failureChanged(const QString& message);

protected:
    void initializeGL() override;
    void paintGL() override;

private:
    enum class Phase { Stale, Smoothing, Smoothed, AtRest, Lent };

    void invalidate();
    void drawNextSample();
    void present();
    void releaseRenderer();
    bool attempt(const std::function<void()>& drawing);

    const Document& m_document;
    std::unique_ptr<Renderer> m_renderer;
    Phase m_phase = Phase::Stale;
    QSize m_drawnSize;
    int m_samplesDrawn = 0;
    QTimer m_smoothingTimer;
    QString m_failure;
};

} // namespace burnish
