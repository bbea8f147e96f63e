#include "ui/common/editors/number_editor.h"

#include "core/base/text.h"
#include "core/scene/value_text.h"
#include "ui/common/editors/value_box.h"

#include <QBoxLayout>
#include <QSlider>
#include <QWheelEvent>

#include <cmath>

namespace burnish {
namespace {

constexpr int sliderSteps = 1000;

class DragSlider : public QSlider {
public:
    DragSlider(std::function<void()> pressed, std::function<void()> released)
        : QSlider(Qt::Horizontal), m_pressed(std::move(pressed)), m_released(std::move(released))
    {
        setRange(0, sliderSteps);
        setSingleStep(sliderSteps / 100);
        setPageStep(sliderSteps / 10);
        setFocusPolicy(Qt::StrongFocus);
    }

protected:
    void wheelEvent(QWheelEvent* event) override { event->ignore(); }

    // The slider's own signals come too late: the click that starts a drag has moved the knob by then.
    void mousePressEvent(QMouseEvent* event) override
    {
        m_pressed();
        QSlider::mousePressEvent(event);
    }

    void mouseReleaseEvent(QMouseEvent* event) override
    {
        QSlider::mouseReleaseEvent(event);
        m_released();
    }

private:
    std::function<void()> m_pressed;
    std::function<void()> m_released;
};

} // namespace

NumberEditor::NumberEditor(FieldInfo field)
    : m_field(std::move(field)), m_range(m_field.slider),
      m_slider(new DragSlider([this] { Q_EMIT gestureBegan(); }, [this] { Q_EMIT gestureEnded(); })),
      m_box(new ValueBox)
{
    m_field.kind = FieldKind::Number;
    m_field.nullable = false;
    m_slider->setAccessibleName(m_field.label);
    m_box->setAccessibleName(m_field.label);
    m_box->setFixedWidth(fontMetrics().horizontalAdvance("-00.000") + 12);
    m_box->setAlignment(Qt::AlignRight);
    m_box->setPlaceholderText("∞");
    row().addWidget(m_slider, 1);
    row().addWidget(m_box);

    connect(m_slider, &QSlider::valueChanged, this, [this](int position) { enter(numberAt(position)); });
    connect(m_box, &ValueBox::entered, this, [this](QString text) {
        if (const std::optional<Value> number = parseValue(m_field, text.remove(m_field.unit))) {
            enterTyped(*number);
        } else {
            Q_EMIT remarked(tr("%1 must be %2.").arg(m_field.label, m_field.allowed()));
        }
    });
}

void NumberEditor::setLengthScale(double scale)
{
    if (m_field.isLength && !m_slider->isSliderDown()) {
        m_range = {m_field.slider.min * scale, m_field.slider.max * scale};
    }
}

void NumberEditor::display(const Value& value)
{
    const QSignalBlocker quiet(m_slider);
    const auto* number = std::get_if<double>(&value);
    if (number == nullptr) {
        m_slider->setValue(sliderSteps);
        m_box->showValue({});
        return;
    }
    if (numberAt(m_slider->value()) != *number) {
        m_slider->setValue(positionOf(*number));
    }
    m_box->showValue(formatNumber(*number) + m_field.unit, QString::number(*number, 'g', 4) + m_field.unit);
}

/// Rounded to what a person would type.
double NumberEditor::numberAt(int position) const
{
    constexpr int logarithmicDigits = 3;
    constexpr int exactDigits = 12;
    const double share = static_cast<double>(position) / sliderSteps;
    if (m_field.logarithmic) {
        return roundToDigits(m_range.min * std::pow(m_range.max / m_range.min, share), logarithmicDigits);
    }
    const double step = std::pow(10, std::floor(std::log10((m_range.max - m_range.min) / 80)));
    return roundToDigits(std::round(std::lerp(m_range.min, m_range.max, share) / step) * step, exactDigits);
}

int NumberEditor::positionOf(double number) const
{
    const double inside = std::clamp(number, m_range.min, m_range.max);
    const double share = m_field.logarithmic ? std::log(inside / m_range.min) / std::log(m_range.max / m_range.min)
                                             : (inside - m_range.min) / (m_range.max - m_range.min);
    return qRound(share * sliderSteps);
}

} // namespace burnish
