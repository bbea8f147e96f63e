#pragma once

#include <QPoint>
#include <QString>

#include <functional>
#include <optional>

class QMimeData;
class QWidget;

// What a mouse or a keyboard does to one widget.
namespace burnish::test {

/// Presses at `from`, moves to `to` in a few steps with `afterStep` after each, and lets go.
void drag(QWidget& widget, QPoint from, QPoint to, Qt::MouseButton button = Qt::LeftButton,
          Qt::KeyboardModifiers modifiers = {}, const std::function<void()>& afterStep = {});

// The events go straight to the widget. QTest's own functions trip clang's analyser, which loses count of a QPointer.
void tapKey(QWidget* widget, int key, Qt::KeyboardModifiers modifiers = {}, const QString& text = {});
void typeInto(QWidget* widget, const QString& text);

void hover(QWidget& widget, QPoint at);
void turnWheel(QWidget& widget, int notches, std::optional<QPoint> place = {});
void drop(QWidget& widget, QPoint at, const QMimeData& data);
void dropFile(QWidget& widget, const QString& path);

} // namespace burnish::test
