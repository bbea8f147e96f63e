#include "ui/common/theme.h"

#include <QApplication>
#include <QPainter>
#include <QProxyStyle>
#include <QSettings>
#include <QStyleHints>
#include <QStyleOption>
#include <QToolTip>

namespace burnish {
namespace {

const QString themeSetting = "view/theme";

class EditorStyle : public QProxyStyle {
public:
    EditorStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* data) const override
    {
        switch (hint) {
        case SH_Slider_AbsoluteSetButtons:
            return Qt::LeftButton; // A click puts the knob there and starts a drag.
        case SH_ComboBox_AllowWheelScrolling:
        case SH_ComboBox_Popup:
        case SH_DialogButtonBox_ButtonsHaveIcons:
        case SH_EtchDisabledText:
            return 0;
        default:
            return QProxyStyle::styleHint(hint, option, widget, data);
        }
    }

    /// Fusion's outlines are darker than the window, and hardly show on a dark one.
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_IndicatorCheckBox && !option->state.testFlag(State_HasFocus)) {
            painter->save();
            painter->setPen(
                option->palette.color(option->state.testFlag(State_Enabled) ? QPalette::Active : QPalette::Disabled,
                                      QPalette::PlaceholderText));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

/// Both are neutral, so that the interface does not tint the eye's sense of the picture.
QPalette paletteFor(bool isDark)
{
    const auto either = [isDark](QRgb dark, QRgb light) { return QColor(isDark ? dark : light); };
    QPalette palette(either(0x3c3e43, 0xe3e4e7), either(0x323438, 0xf0f1f2));
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, either(0xe2e4e8, 0x23252a));
        palette.setColor(QPalette::Disabled, role, either(0x7d8189, 0x94989f));
    }
    palette.setColor(QPalette::Base, either(0x242528, 0xffffff));
    palette.setColor(QPalette::Disabled, QPalette::Base, either(0x2e3034, 0xf0f1f2));
    palette.setColor(QPalette::AlternateBase, either(0x2a2b2f, 0xf6f7f8));
    palette.setColor(QPalette::ToolTipBase, either(0x1c1d1f, 0xffffff));
    palette.setColor(QPalette::PlaceholderText, either(0xa0a5ae, 0x666b73));
    palette.setColor(QPalette::Disabled, QPalette::PlaceholderText, either(0x5c6067, 0xb9bcc2));
    palette.setColor(QPalette::Highlight, QColor(0x3f72ad));
    palette.setColor(QPalette::Disabled, QPalette::Highlight, either(0x4a4d53, 0xc4c7cc));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, either(0x7fb2ee, 0x1f62b5));
    return palette;
}

} // namespace

Theme::Theme(QObject* parent)
    : QObject(parent), m_choice(QSettings().value(themeSetting, "system").toString()),
      m_startedDark(QApplication::palette().color(QPalette::Window).lightnessF() < 0.5), m_systemIsDark(m_startedDark)
{
    QApplication::setStyle(new EditorStyle);
    apply();
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
    connect(QApplication::styleHints(), &QStyleHints::colorSchemeChanged, this, [this](Qt::ColorScheme scheme) {
        setDesktopIsDark(scheme == Qt::ColorScheme::Unknown ? std::nullopt
                                                            : std::optional(scheme == Qt::ColorScheme::Dark));
    });
#endif
}

void Theme::choose(const QString& name)
{
    QSettings().setValue(themeSetting, m_choice = name);
    apply();
}

void Theme::setDesktopIsDark(std::optional<bool> isDark)
{
    m_systemIsDark = isDark.value_or(m_startedDark);
    apply();
}

void Theme::apply() const
{
    const QPalette palette = paletteFor(choice() == "dark" || (choice() != "light" && m_systemIsDark));
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

} // namespace burnish
