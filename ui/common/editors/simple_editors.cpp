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

NullableEditor::NullableEditor(const FieldInfo& field, ValueEditor* inner, std::function<Value()> suggest)
    : m_nullLabel(field.nullLabel), m_check(new QCheckBox), m_inner(inner)
{
    m_check->setAccessibleName(m_nullLabel);
    m_check->setToolTip(m_nullLabel);
    m_inner->layout()->setContentsMargins({});
    row().setSpacing(2);
    row().addWidget(m_check);

    row().addWidget(m_inner, 1);

    connect(m_check, &QCheckBox::clicked, this,
            [this, suggest = std::move(suggest)](bool checked) { enter(checked ? Value() : suggest()); });
    connect(m_inner, &ValueEditor::edited, this, [this] { enter(m_inner->value()); });
    connect(m_inner, &ValueEditor::gestureBegan, this, &ValueEditor::gestureBegan);
    connect(m_inner, &ValueEditor::gestureEnded, this, &ValueEditor::gestureEnded);
    connect(m_inner, &ValueEditor::refused, this, &ValueEditor::refused);
}

void NullableEditor::display(const Value& value)
{
    const bool isNull = std::holds_alternative<std::monostate>(value);
    m_check->setChecked(isNull);
    m_check->setText(isNull ? m_nullLabel : QString());
    m_inner->setVisible(!isNull);
    m_inner->setValue(value);
}

} // namespace burnish
