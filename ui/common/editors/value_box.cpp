#include "ui/common/editors/value_box.h"

#include <QApplication>
#include <QKeyEvent>
#include <QTimer>

namespace burnish {

ValueBox::ValueBox()
{
    setAcceptDrops(false); // A file that is dropped here is meant for the window.
    connect(this, &QLineEdit::editingFinished, this, [this] {
        if (isModified()) {
            setModified(false);
            Q_EMIT entered(text());
            restore();
        }
    });
}

void ValueBox::showValue(const QString& exact, const QString& brief)
{
    m_brief = brief.isEmpty() ? exact : brief;
    if (std::exchange(m_exact, exact) != exact || !isModified()) {
        restore();
    }
}

void ValueBox::restore()
{
    constexpr int frameAndMargins = 8;
    const bool fits = fontMetrics().horizontalAdvance(m_exact) <= width() - frameAndMargins;
    const QString& shown = fits || hasFocus() ? m_exact : m_brief;
    if (shown != text() || isModified()) {
        setText(shown);
        setCursorPosition(0);
        if (hasFocus()) {
            selectAll();
        }
    }
}

/// The slider or swatch beside it keeps the place in the panel, and lets the window's single keys through.
void ValueBox::leave()
{
    const QList<QWidget*> beside = parentWidget()->findChildren<QWidget*>(Qt::FindDirectChildrenOnly);
    if (hasFocus()) {
        (beside.front() == this ? parentWidget() : beside.front())->setFocus();
    }
}

bool ValueBox::event(QEvent* event)
{
    const QEvent::Type type = event->type();
    if (const auto* key = dynamic_cast<QKeyEvent*>(event)) {
        const bool isHistory = key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo);
        if (type == QEvent::ShortcutOverride && isHistory && !isModified()) {
            return false; // With no typing to undo, the keys are the document's.
        }
        if (type == QEvent::KeyPress && key->key() == Qt::Key_Escape) {
            restore();
            leave();
            return true;
        }
        if (type == QEvent::KeyPress && (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter)) {
            leave();
            Q_EMIT editingFinished();
            return true;
        }
    }
    const bool handled = QLineEdit::event(event);
    if ((type == QEvent::FocusIn || type == QEvent::FocusOut || type == QEvent::Resize) && !isModified()) {
        restore();
    }
    if (type == QEvent::FocusIn) {
        // After the click that brought the focus, so that typing replaces the value.
        QTimer::singleShot(0, this, [this] {
            if (hasFocus() && !isModified()) {
                selectAll();
            }
        });
    }
    return handled;
}

void finishTyping()
{
    if (auto* box = qobject_cast<ValueBox*>(QApplication::focusWidget())) {
        Q_EMIT box->editingFinished();
    }
}

} // namespace burnish
