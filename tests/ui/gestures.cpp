#include "tests/ui/gestures.h"

#include "tests/support/qt_test.h"

#include <QApplication>
#include <QMimeData>
#include <QWidget>

namespace burnish::test {

void drag(QWidget& widget, QPoint from, QPoint to, Qt::MouseButton button, Qt::KeyboardModifiers modifiers,
          const std::function<void()>& afterStep)
{
    constexpr int steps = 3;
    QTest::mousePress(&widget, button, modifiers, from);
    for (int step = 1; step <= steps; ++step) {
        const QPoint at = from + (to - from) * step / steps;
        QMouseEvent move(QEvent::MouseMove, at, widget.mapToGlobal(at), Qt::NoButton, button, modifiers);
        QApplication::sendEvent(&widget, &move);
        if (afterStep) {
            afterStep();
        }
    }
    QTest::mouseRelease(&widget, button, modifiers, to);
}

void tapKey(QWidget* widget, int key, Qt::KeyboardModifiers modifiers, const QString& text)
{
    QKeyEvent press(QEvent::KeyPress, key, modifiers, text);
    QApplication::sendEvent(widget, &press);
}

void typeInto(QWidget* widget, const QString& text)
{
    for (const QChar character : text) {
        tapKey(widget, character.toUpper().unicode(), {}, character);
    }
}

void hover(QWidget& widget, QPoint at)
{
    QMouseEvent move(QEvent::MouseMove, at, widget.mapToGlobal(at), Qt::NoButton, {}, {});
    QApplication::sendEvent(&widget, &move);
}

void turnWheel(QWidget& widget, int notches, std::optional<QPoint> place)
{
    const QPoint at = place.value_or(widget.rect().center());
    QWheelEvent event(at, widget.mapToGlobal(at), {}, {0, notches * QWheelEvent::DefaultDeltasPerStep}, Qt::NoButton,
                      {}, Qt::NoScrollPhase, false);
    QSpontaneKeyEvent::setSpontaneous(&event); // Only such an event passes on to the parents.
    QApplication::instance()->notify(&widget, &event);
}

void drop(QWidget& widget, QPoint at, const QMimeData& data)
{
#if QT_VERSION >= QT_VERSION_CHECK(6, 12, 0)
    const QPointF place = at;
#else
    const QPoint place = at;
#endif
    QDragEnterEvent enter(place, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&widget, &enter);
    QDropEvent release(at, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(&widget, &release);
}

void dropFile(QWidget& widget, const QString& path)
{
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    drop(widget, widget.rect().center(), data);
}

} // namespace burnish::test
