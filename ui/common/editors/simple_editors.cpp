#include "ui/common/editors/simple_editors.h"

#include "ui/common/editors/value_box.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QWheelEvent>

namespace burnish {
namespace {

class WheelProofCombo : public QComboBox {
protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

} // namespace

ToggleEditor::ToggleEditor(const FieldInfo& field) : m_check(new QCheckBox)
{
    m_check->setAccessibleName(field.label);
    row().addWidget(m_check);
    connect(m_check, &QCheckBox::clicked, this, [this](bool checked) { enter(checked); });
}

void ToggleEditor::display(const Value& value)
{
    m_check->setChecked(std::get<bool>(value));
}

ChoiceEditor::ChoiceEditor(const FieldInfo& field) : m_combo(new WheelProofCombo)
{
    m_combo->setAccessibleName(field.label);
    m_combo->setFocusPolicy(Qt::StrongFocus);
    for (const Choice& choice : field.choices) {
        m_combo->addItem(choice.label, choice.key);
    }
    row().addWidget(m_combo);
    connect(m_combo, &QComboBox::activated, this, [this] {
        setValue(m_combo->currentData().toString());
        Q_EMIT edited();
    });
}

void ChoiceEditor::display(const Value& value)
{
    m_combo->setCurrentIndex(m_combo->findData(std::get<QString>(value)));
}

TextEditor::TextEditor(const FieldInfo& field) : m_box(new ValueBox)
{
    m_box->setAccessibleName(field.label);
    row().addWidget(m_box);
    connect(m_box, &ValueBox::entered, this, [this](const QString& text) { enter(text); });
}

void TextEditor::display(const Value& value)
{
    m_box->showValue(std::get<QString>(value));
}

NullEditor::NullEditor(const FieldInfo& field, std::function<Value()> suggest) : m_check(new QCheckBox(field.nullLabel))
{
    row().addWidget(m_check);
    connect(m_check, &QCheckBox::clicked, this,
            [this, suggest = std::move(suggest)](bool checked) { enter(checked ? Value() : suggest()); });
}

void NullEditor::display(const Value& value)
{
    m_check->setChecked(std::holds_alternative<std::monostate>(value));
}

} // namespace burnish
