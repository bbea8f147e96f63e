#pragma once

#include <QObject>

#include <functional>

namespace burnish {

/// Tells when a key goes down and up anywhere in a window, but for where text is typed.
class HeldKey : public QObject {
public:
    HeldKey(Qt::Key key, QWidget& window, std::function<void(bool isDown)> tell);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Qt::Key m_key;
    QWidget& m_window;
    std::function<void(bool)> m_tell;
    bool m_isDown = false;
};

} // namespace burnish
