#include "ui/common/focus_ring.h"

#include <QApplication>
#include <QFocusEvent>
#include <QPainter>

namespace burnish {
namespace {

class Ring : public QWidget {
public:
    explicit Ring(QWidget& control) : QWidget(&control)
    {
        setObjectName("focusRing");
        setAttribute(Qt::WA_TransparentForMouseEvents);
    }

protected:
    void resizeEvent(QResizeEvent* /*event*/) override { setMask(QRegion(rect()) - rect().adjusted(3, 3, -3, -3)); }

    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(palette().link(), 1.5));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.75, 0.75, -0.75, -0.75), 3, 3);
    }
};

} // namespace

FocusRing::FocusRing(QCoreApplication& application) : QObject(&application)
{
    application.installEventFilter(this);
}

bool FocusRing::eventFilter(QObject* watched, QEvent* event)
{
    const bool hasRing = m_ring != nullptr && m_ring->parent() == watched;
    if (event->type() == QEvent::FocusIn && watched == QApplication::focusWidget()) {
        removeRing();
        QWidget& control = *QApplication::focusWidget();
        const Qt::FocusReason reason = dynamic_cast<const QFocusEvent&>(*event).reason();
        const bool isByKey = reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason;
        const bool marksItself = control.isWindow() || control.inherits("QMenuBar") ||
                                 control.window()->inherits("QComboBoxPrivateContainer");
        if (!marksItself && (isByKey || !control.property(ringsOnlyByKey).toBool())) {
            m_ring = new Ring(control);
            m_ring->resize(control.size());
            m_ring->show();
        }
    } else if (hasRing && event->type() == QEvent::FocusOut) {
        removeRing();
    } else if (hasRing && event->type() == QEvent::Resize) {
        m_ring->resize(m_ring->parentWidget()->size());
    }
    return false;
}

/// The control may be going through its children just now, so the ring is deleted later.
void FocusRing::removeRing()
{
    if (QWidget* ring = std::exchange(m_ring, nullptr)) {
        ring->hide();
        ring->deleteLater();
    }
}

} // namespace burnish
