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
        resize(control.size());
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

QWidget* ringOf(const QObject& control)
{
    return control.findChild<QWidget*>("focusRing", Qt::FindDirectChildrenOnly);
}

/// The control may be going through its children just now, so the ring is deleted later.
void removeRingOf(const QObject& control)
{
    if (QWidget* ring = ringOf(control)) {
        ring->setObjectName(QString());
        ring->hide();
        ring->deleteLater();
    }
}

} // namespace

FocusRing::FocusRing(QCoreApplication& application) : QObject(&application)
{
    application.installEventFilter(this);
}

bool FocusRing::eventFilter(QObject* watched, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::FocusOut || type == QEvent::FocusIn) {
        removeRingOf(*watched);
    }
    QWidget* control = QApplication::focusWidget();
    if (control == nullptr || control != watched) {
        return false;
    }
    if (type == QEvent::FocusIn) {
        const Qt::FocusReason reason = dynamic_cast<const QFocusEvent&>(*event).reason();
        const bool isByKey = reason == Qt::TabFocusReason || reason == Qt::BacktabFocusReason;
        const bool marksItself = control->isWindow() || control->inherits("QMenuBar") ||
                                 control->window()->inherits("QComboBoxPrivateContainer");
        if (!marksItself && (isByKey || !control->property(ringsOnlyByKey).toBool())) {
            (new Ring(*control))->show();
        }
    } else if (QWidget* ring = type == QEvent::Resize ? ringOf(*control) : nullptr) {
        ring->resize(control->size());
    }
    return false;
}

} // namespace burnish
