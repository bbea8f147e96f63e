#pragma once

#include <QTimer>

#include <functional>

namespace burnish {

/// Holds back a window's repaints while a frame is on its way, for up to 80 ms. Qt composes the whole window for any
/// change, so a slider that moves would delay the frame that it has asked for. With the hold, both are composed at
/// once.
class RepaintHold : public QObject {
public:
    /// `window` must outlive the hold.
    RepaintHold(QObject& window, std::function<bool()> isFrameDue);
    ~RepaintHold() override;
    Q_DISABLE_COPY_MOVE(RepaintHold)

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QObject& m_window;
    std::function<bool()> m_isFrameDue;
    QTimer m_longestHold; ///< Runs while a repaint is held back.
    bool m_isReleasing = false;
};

} // namespace burnish
