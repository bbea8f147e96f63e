#include "ui/common/editor_style.h"

#include "ui/common/look.h"

#include <QApplication>
#include <QPainter>
#include <QStyleOption>

namespace burnish {
namespace {

QColor blended(const QColor& from, const QColor& to, float share)
{
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), share), std::lerp(from.greenF(), to.greenF(), share),
                            std::lerp(from.blueF(), to.blueF(), share));
}

/// The window's colour, with that share of the text's.
QColor inked(const QStyleOption& option, float share)
{
    return blended(option.palette.color(QPalette::Window), option.palette.color(QPalette::Active, QPalette::WindowText),
                   share);
}

void drawPlate(QPainter& painter, const QRectF& area, const QColor& fill, const QColor& edge = Qt::transparent,
               double radius = 4)
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(edge);
    painter.setBrush(fill);
    painter.drawRoundedRect(area.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
    painter.restore();
}

void drawButton(QPainter& painter, const QStyleOption& option)
{
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(&option);
    const bool isDefault = button != nullptr && button->features.testFlag(QStyleOptionButton::DefaultButton);
    const bool isOn = option.state.testFlag(QStyle::State_On);
    const bool isHovered = option.state.testFlags(QStyle::State_MouseOver | QStyle::State_Enabled);
    const QColor accent = option.palette.color(QPalette::Link);
    const bool isBare = option.state.testFlag(QStyle::State_AutoRaise);
    QColor fill = isBare ? inked(option, 0.04F) : option.palette.color(QPalette::Button);
    fill = blended(fill, accent, isOn ? 0.22F : 0);
    fill =
        blended(fill, inked(option, 1), option.state.testFlag(QStyle::State_Sunken) ? 0.14F : (isHovered ? 0.07F : 0));
    drawPlate(painter, option.rect, fill, isDefault ? accent : (isBare ? fill : option.palette.color(QPalette::Mid)));
}

void drawCheckBox(QPainter& painter, const QStyleOption& option)
{
    const bool isOn = option.state.testFlag(QStyle::State_On);
    const QColor accent = QApplication::palette().color(option.palette.currentColorGroup(), QPalette::Highlight);
    const QRectF box = option.rect;
    drawPlate(painter, box, isOn ? accent : option.palette.color(QPalette::Base),
              isOn ? accent.lighter(130) : option.palette.color(QPalette::PlaceholderText), 3);
    if (isOn) {
        const auto at = [&](double x, double y) { return box.topLeft() + QPointF(x * box.width(), y * box.height()); };
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(Qt::white, 1.7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        painter.drawPolyline(QPolygonF({at(0.25, 0.52), at(0.43, 0.7), at(0.76, 0.31)}));
        painter.restore();
    }
}

} // namespace

int EditorStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                           QStyleHintReturn* data) const
{
    switch (hint) {
    case SH_Slider_AbsoluteSetButtons:
        return Qt::LeftButton; // A click puts the knob there and starts a drag.
    case SH_ComboBox_AllowWheelScrolling:
    case SH_ComboBox_Popup:
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_DockWidget_ButtonsHaveFrame:
    case SH_EtchDisabledText:
        return 0;
    default:
        return QProxyStyle::styleHint(hint, option, widget, data);
    }
}

int EditorStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const
{
    switch (metric) {
    case PM_ScrollBarExtent:
        return 10;
    case PM_DockWidgetSeparatorExtent:
        return 5;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

QIcon EditorStyle::standardIcon(StandardPixmap icon, const QStyleOption* option, const QWidget* widget) const
{
    if (icon == SP_TitleBarCloseButton || icon == SP_TitleBarNormalButton) {
        return namedIcon(icon == SP_TitleBarCloseButton ? "clear" : "float");
    }
    return QProxyStyle::standardIcon(icon, option, widget);
}

/// A scroll bar has no arrows, so its groove is all of it.
QRect EditorStyle::subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                                  const QWidget* widget) const
{
    const auto* bar = qstyleoption_cast<const QStyleOptionSlider*>(option);
    if (control != CC_ScrollBar || bar == nullptr) {
        return QProxyStyle::subControlRect(control, option, part, widget);
    }
    const bool isUpright = bar->orientation == Qt::Vertical;
    const int length = isUpright ? bar->rect.height() : bar->rect.width();
    const double page = bar->pageStep / std::max(1.0, static_cast<double>(bar->maximum) - bar->minimum + bar->pageStep);
    const int knob = std::min(length, std::max(24, qRound(page * length)));
    const int start =
        sliderPositionFromValue(bar->minimum, bar->maximum, bar->sliderPosition, length - knob, bar->upsideDown);
    const auto stretch = [&](int from, int to) {
        return isUpright ? QRect(0, from, bar->rect.width(), to - from) : QRect(from, 0, to - from, bar->rect.height());
    };
    switch (part) {
    case SC_ScrollBarGroove:
        return stretch(0, length);
    case SC_ScrollBarSubPage:
        return stretch(0, start);
    case SC_ScrollBarSlider:
        return stretch(start, start + knob);
    case SC_ScrollBarAddPage:
        return stretch(start + knob, length);
    default:
        return {};
    }
}

void EditorStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                                const QWidget* widget) const
{
    switch (element) {
    case PE_PanelButtonCommand:
        drawButton(*painter, *option);
        return;
    case PE_IndicatorCheckBox:
        drawCheckBox(*painter, *option);
        return;
    case PE_FrameLineEdit:
        drawPlate(*painter, option->rect, Qt::transparent, option->palette.color(QPalette::Mid), 3);
        return;
    case PE_IndicatorDockWidgetResizeHandle: {
        const QRect& area = option->rect;
        const bool isUpright = area.height() > area.width();
        painter->fillRect(isUpright ? QRect(area.center().x(), area.y(), 1, area.height())
                                    : QRect(area.x(), area.center().y(), area.width(), 1),
                          inked(*option, 0.16F));
        return;
    }
    case PE_FrameFocusRect: // FocusRing marks the control. A list still marks its current row.
        if (widget == nullptr || !widget->inherits("QAbstractItemView")) {
            return;
        }
        [[fallthrough]];
    default:
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void EditorStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                              const QWidget* widget) const
{
    const QRect& area = option->rect;
    if (element == CE_ToolBar || element == CE_HeaderSection) {
        painter->fillRect(area, option->palette.window());
        painter->fillRect(area.x(), area.bottom(), area.width(), 1, inked(*option, 0.16F));
    } else if (element == CE_TabBarTabShape) {
        if (option->state.testFlag(State_Selected)) {
            drawPlate(*painter, area.adjusted(1, 2, -1, -1),
                      blended(inked(*option, 0), option->palette.color(QPalette::Link), 0.22F));
        }
    } else if (const auto* dock = qstyleoption_cast<const QStyleOptionDockWidget*>(option);
               dock != nullptr && element == CE_DockWidgetTitle) {
        painter->setPen(option->palette.color(QPalette::PlaceholderText));
        painter->drawText(area.adjusted(8, 0, 0, 0), Qt::AlignVCenter, dock->title);
    } else {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void EditorStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                     const QWidget* widget) const
{
    const auto* slider = qstyleoption_cast<const QStyleOptionSlider*>(option);
    if (slider != nullptr && control == CC_Slider) {
        drawSlider(*slider, *painter, widget);
    } else if (slider != nullptr && control == CC_ScrollBar) {
        painter->fillRect(option->rect, option->palette.window());
        if (slider->maximum > slider->minimum) {
            drawPlate(*painter, subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(1, 1, -1, -1),
                      inked(*option, option->state.testFlag(State_MouseOver) ? 0.5F : 0.3F), Qt::transparent, 3.5);
        }
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

void EditorStyle::drawSlider(const QStyleOptionSlider& option, QPainter& painter, const QWidget* widget) const
{
    const QPointF knob = QRectF(subControlRect(CC_Slider, &option, SC_SliderHandle, widget)).center();
    const QRectF groove(option.rect.x() + 2, knob.y() - 2.5, option.rect.width() - 4, 5);
    const QColor accent = option.palette.color(QPalette::Highlight);
    drawPlate(painter, groove, inked(option, 0.2F), Qt::transparent, 2);
    drawPlate(painter, QRectF(groove.topLeft(), QPointF(knob.x(), groove.bottom())), accent, Qt::transparent, 2);
    drawPlate(painter, QRectF(knob, knob) + QMarginsF(1, 1, 1, 1) * 6.5,
              option.state.testFlag(State_Enabled) ? QColor(0xf4f5f7) : inked(option, 0.1F), accent, 6);
}

} // namespace burnish
