#include "ui/common/editors/color_editor.h"

#include "core/scene/value_text.h"
#include "ui/common/editors/color_picker.h"
#include "ui/common/editors/value_box.h"
#include "ui/common/look.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QPainter>

namespace burnish {
namespace {

Color colorIn(const Value& value)
{
    const auto* color = std::get_if<Color>(&value);
    return color != nullptr ? *color : Color(0);
}

/// Whole numbers that go well past 1 are meant as levels of 255, unless one is written with a point.
bool looksLikeLevels(const QString& text, const Color& color)
{
    const double brightest = brightestChannel(color);
    return !text.contains('.') && glm::round(color) == color && brightest > 8 && brightest <= 255;
}

class Swatch : public QAbstractButton {
public:
    explicit Swatch(const ValueEditor& editor) : m_editor(editor)
    {
        setFixedWidth(34);
        setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
        setCursor(Qt::PointingHandCursor);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setOpacity(isEnabled() ? 1 : 0.35);
        painter.setPen(QColor(128, 128, 128, 170));
        painter.setBrush(toQColor(colorIn(m_editor.value())));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 3, 3);
    }

private:
    const ValueEditor& m_editor;
};

} // namespace

ColorEditor::ColorEditor(const FieldInfo& field) : m_swatch(new Swatch(*this)), m_box(new ValueBox)
{
    m_swatch->setAccessibleName(tr("Pick %1").arg(field.label));
    m_box->setAccessibleName(field.label);
    row().addWidget(m_swatch);
    row().addWidget(m_box, 1);

    connect(m_swatch, &QAbstractButton::clicked, this, &ColorEditor::openPicker);
    connect(m_box, &ValueBox::entered, this, [this, &field](const QString& text) {
        const std::optional<Value> color = parseValue(field, text);
        if (color && looksLikeLevels(text, colorIn(*color))) {
            enterTyped(glm::round(colorIn(*color) / 255.0 * 1e6) / 1e6);
            Q_EMIT remarked(
                tr("%1 was read as levels of 255. For values above 1, write a decimal point.").arg(field.label));
        } else if (color) {
            enterTyped(*color);
        } else {
            Q_EMIT remarked(
                tr("%1 must be three numbers of 0 or more, one for grey, or hex such as #ff8800.").arg(field.label));
        }
    });
}

void ColorEditor::display(const Value& value)
{
    const Color color = colorIn(value);
    m_swatch->setToolTip(toQColor(color).name());
    m_swatch->update();
    m_box->showValue(formatValue(color), formatValue(glm::round(color * 1000.0) / 1000.0));
}

void ColorEditor::openPicker()
{
    const auto* picker = new ColorPicker(colorIn(value()), *m_swatch);
    connect(picker, &ColorPicker::picked, this, [this](const Color& color) { enter(color); });
    connect(picker, &ColorPicker::closed, this, &ValueEditor::gestureEnded);
    Q_EMIT gestureBegan();
}

} // namespace burnish
