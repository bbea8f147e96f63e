#pragma once

#include "ui/common/editors/value_editor.h"

class QAbstractButton;

namespace burnish {

class ValueBox;

/// A swatch that opens a picker, and a box for numbers or hex.
class ColorEditor : public ValueEditor {
public:
    explicit ColorEditor(const FieldInfo& field);

protected:
    void display(const Value& value) override;

private:
    void openPicker();

    QAbstractButton* m_swatch;
    ValueBox* m_box;
};

} // namespace burnish
