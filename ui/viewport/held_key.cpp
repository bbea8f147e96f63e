#include "ui/viewport/held_key.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>

namespace burnish {

HeldKey::HeldKey(Qt::Key key, QWidget& window, std::function<void(bool)> tell)
    : QObject(&window), m_key(key), m_window(window), m_tell(std::move(tell))
{
    qApp->installEventFilter(this);
}

bool HeldKey::eventFilter(QObject* /*watched*/, QEvent* event)
{
    const QEvent::Type type = event->type();
    const auto* key =
        type == QEvent::KeyPress || type == QEvent::KeyRelease ? dynamic_cast<QKeyEvent*>(event) : nullptr;
    const bool isOurs = key != nullptr && key->key() == m_key;
    if (m_isDown &&
        (type == QEvent::WindowDeactivate || (isOurs && type == QEvent::KeyRelease && !key->isAutoRepeat()))) {
        m_tell(m_isDown = false);
    }
    const bool presses = isOurs && type == QEvent::KeyPress && key->modifiers() == Qt::NoModifier &&
                         m_window.isActiveWindow() && QApplication::activePopupWidget() == nullptr &&
                         qobject_cast<QLineEdit*>(QApplication::focusWidget()) == nullptr;
    if (presses) {
        m_tell(m_isDown = true);
    }
    return presses;
}

} // namespace burnish
