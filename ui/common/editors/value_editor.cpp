#include "ui/common/editors/value_editor.h"

#include <QBoxLayout>

namespace burnish {

ValueEditor::ValueEditor() : m_row(new QHBoxLayout(this))
{
    m_row->setContentsMargins(0, 2, 6, 2);
    m_row->setSpacing(6);
}

void ValueEditor::setValue(const Value& value)
{
    m_value = value;
    display(value);
}

void ValueEditor::enter(const Value& value)
{
    if (value != m_value) {
        enterTyped(value);
    }
}

void ValueEditor::enterTyped(const Value& value)
{
    setValue(value);
    Q_EMIT edited();
}

} // namespace burnish
