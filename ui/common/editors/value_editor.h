#pragma once

#include "core/scene/field.h"

#include <QWidget>

class QHBoxLayout;

namespace burnish {

/// A control for one value, always ready for use. It shows what it is given, and reports what the user makes of it.
class ValueEditor : public QWidget {
    Q_OBJECT

public:
    /// The value that was last given or entered.
    const Value& value() const { return m_value; }

    /// Signals nothing.
    void setValue(const Value& value);

    /// Tells the editor of a length how large the world is.
    virtual void setLengthScale(double /*scale*/) {}

Q_SIGNALS:
    void edited();

    /// The edits between these two belong to one drag.
    void gestureBegan();
    void gestureEnded();

    /// What was typed is not allowed, or was taken in a way that the user should know of.
    void remarked(const QString& message);

protected:
    ValueEditor();

    virtual void display(const Value& value) = 0;

    /// Takes a value from the user.
    void enter(const Value& value);

    /// Takes a typed value, also if it is the one on show: it may be a guess, or differ within the selection.
    void enterTyped(const Value& value);

    QHBoxLayout& row() const { return *m_row; }

private:
    QHBoxLayout* m_row;
    Value m_value;
};

} // namespace burnish

Q_DECLARE_METATYPE(burnish::Value)
