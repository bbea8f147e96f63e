#include "ui/common/theme.h"

#include "ui/common/editor_style.h"

#include <QApplication>
#include <QSettings>
#include <QStyleHints>
#include <QToolTip>

namespace burnish {
namespace {

const QString themeSetting = "view/theme";

/// The two palettes are neutral, so that the interface does not tint the eye's sense of the picture.
QPalette paletteFor(bool isDark)
{
    const auto either = [isDark](QRgb dark, QRgb light) { return QColor(isDark ? dark : light); };
    QPalette palette(either(0x414349, 0xffffff), either(0x323438, 0xf4f5f6));
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, either(0xe2e4e8, 0x23252a));
        palette.setColor(QPalette::Disabled, role, either(0x7d8189, 0x94989f));
    }
    palette.setColor(QPalette::Base, either(0x242528, 0xffffff));
    palette.setColor(QPalette::Disabled, QPalette::Base, either(0x2e3034, 0xf4f5f6));
    palette.setColor(QPalette::AlternateBase, either(0x3c3e43, 0xe6e8eb));
    palette.setColor(QPalette::Mid, either(0x4d5057, 0xc9ccd2));
    palette.setColor(QPalette::Dark, either(0x1a1b1d, 0x9a9ea6));
    palette.setColor(QPalette::ToolTipBase, either(0x1c1d1f, 0xffffff));
    palette.setColor(QPalette::PlaceholderText, either(0xa0a5ae, 0x666b73));
    palette.setColor(QPalette::Disabled, QPalette::PlaceholderText, either(0x5c6067, 0xb9bcc2));
    palette.setColor(QPalette::Highlight, either(0x3f72ad, 0x3574c4));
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
