#pragma once

#include "ui/common/editors/value_editor.h"

class QSlider;

namespace burnish {

class ValueBox;

/// A slider over the usual values, and a box that takes any legal one.
class NumberEditor : public ValueEditor {
public:
    /// Only the field's ranges, unit and label count: it may be a vector, of which this edits one part.
    explicit NumberEditor(FieldInfo field);

    void setLengthScale(double scale) override;

protected:
    void display(const Value& value) override;

private:
    double numberAt(int position) const;
    int positionOf(double number) const;

    FieldInfo m_field;
    Range m_range;
    QSlider* m_slider;
    ValueBox* m_box;
};

} // namespace burnish
