#pragma once

#include "ui/common/editors/value_editor.h"

class QCheckBox;
class QComboBox;

// The editors that are little more than one of Qt's controls.
namespace burnish {

class ValueBox;

class ToggleEditor : public ValueEditor {
public:
    explicit ToggleEditor(const FieldInfo& field);

protected:
    void display(const Value& value) override;

private:
    QCheckBox* m_check;
};

/// Also reports a choice that is picked again, since that resets a pane to its convention.
class ChoiceEditor : public ValueEditor {
public:
    explicit ChoiceEditor(const FieldInfo& field);

protected:
    void display(const Value& value) override;

private:
    QComboBox* m_combo;
};

class TextEditor : public ValueEditor {
public:
    explicit TextEditor(const FieldInfo& field);

protected:
    void display(const Value& value) override;

private:
    ValueBox* m_box;
};

/// A check box that makes a field null. While it is clear, the editor for the value stands beside it.
class NullableEditor : public ValueEditor {
public:
    /// Takes `inner` over.
    NullableEditor(const FieldInfo& field, ValueEditor* inner, std::function<Value()> suggest);

    void setLengthScale(double scale) override { m_inner->setLengthScale(scale); }

protected:
    void display(const Value& value) override;

private:
    QString m_nullLabel;
    QCheckBox* m_check;
    ValueEditor* m_inner;
};

} // namespace burnish
