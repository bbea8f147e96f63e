#include "core/render/software/repaint_hold.h"

#include <QCoreApplication>
#include <QScopedValueRollback>

namespace burnish {

RepaintHold::RepaintHold(QObject& window, std::function<bool()> isFrameDue)
    : m_window(window), m_isFrameDue(std::move(isFrameDue))
{
    m_longestHold.setSingleShot(true);
    m_longestHold.setInterval(std::chrono::milliseconds(80));
    m_longestHold.callOnTimeout([this] {
        const QScopedValueRollback releasing(m_isReleasing, true);
        QEvent request(QEvent::UpdateRequest);
        QCoreApplication::sendEvent(&m_window, &request);
    });
    window.installEventFilter(this);
}

RepaintHold::~RepaintHold()
{
    if (m_longestHold.isActive()) { // Qt would not ask for that repaint a second time.
        QCoreApplication::postEvent(&m_window, std::make_unique<QEvent>(QEvent::UpdateRequest).release());
    }
}

bool RepaintHold::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() != QEvent::UpdateRequest) {
        return false;
    }
    const bool isHeld = !m_isReleasing && m_isFrameDue();
    if (!isHeld) {
        m_longestHold.stop();
    } else if (!m_longestHold.isActive()) {
        m_longestHold.start();
    }
    return isHeld;
}

} // namespace burnish
