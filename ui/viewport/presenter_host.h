#pragma once

#include "ui/viewport/presenter_kind.h"

#include <QTimer>

#include <memory>

class QWidget;

namespace burnish {

class FrameSource;
class OpenGlPresenter;
class Viewport;

/// Keeps a working presenter in the viewport, and a render thread that suits it. It replaces both when the user chooses
/// the other kind or the context is lost, and falls back to copying where the QOpenGLWidget fails.
class PresenterHost : public QObject {
    Q_OBJECT

public:
    /// Starts with the kind that was last chosen.
    PresenterHost(Viewport& viewport, FrameSource& frames);
    ~PresenterHost() override;
    Q_DISABLE_COPY_MOVE(PresenterHost)

    /// The one in use.
    PresenterKind kind() const { return m_kind; }
    QWidget& presenter() const { return *m_presenter; }

    /// Changes to it, and remembers it.
    void choose(PresenterKind kind);
    static void remember(PresenterKind kind);

    /// Starts anew if drawing has been given up.
    void retry();

Q_SIGNALS:
    // Qt decides whether it composes a window through OpenGL, and in which context, as it creates the native window.
    // So that must be destroyed at the first of these, and shown again at the second.
    void aboutToReplacePresenter();
    void presenterReplaced();

    /// The QOpenGLWidget did not work, so frames are copied.
    void fellBack();

private:
    void install(PresenterKind kind);
    void replaceSoon(PresenterKind kind);
    void replace();
    void startSharing(OpenGlPresenter& presenter);
    void fallBack();
    void recoverFromLoss();

    Viewport& m_viewport;
    FrameSource& m_frames;
    PresenterKind m_kind = PresenterKind::OpenGl;
    PresenterKind m_nextKind = PresenterKind::OpenGl; ///< The next kind differs only while a replacement is waiting.
    QTimer m_replacement;
    std::unique_ptr<QWidget> m_presenter;
    int m_lossesInARow = 0;
};

} // namespace burnish
