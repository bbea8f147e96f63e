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

/// A check box that makes a field null. The value has a row of its own below it.
class NullEditor : public ValueEditor {
public:
    NullEditor(const FieldInfo& field, std::function<Value()> suggest);

protected:
    void display(const Value& value) override;

private:
    QCheckBox* m_check;
};

} // namespace burnish
