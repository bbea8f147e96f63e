#include "ui/look.h"

#include <QApplication>
#include <QLabel>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QSvgRenderer>
#include <QToolButton>
#include <QToolTip>

namespace burnish {
namespace {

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

QPalette darkPalette()
{
    QPalette palette(QColor(0x3c3e43), QColor(0x323438));
    const QColor text(0xe2e4e8);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, QColor(0x7d8189));
    }
    palette.setColor(QPalette::Base, QColor(0x242528));
    palette.setColor(QPalette::Disabled, QPalette::Base, QColor(0x2e3034));
    palette.setColor(QPalette::AlternateBase, QColor(0x2a2b2f));
    palette.setColor(QPalette::ToolTipBase, QColor(0x1c1d1f));
    palette.setColor(QPalette::PlaceholderText, QColor(0xa0a5ae));
    palette.setColor(QPalette::Disabled, QPalette::PlaceholderText, QColor(0x5c6067));
    palette.setColor(QPalette::Highlight, QColor(0x3f72ad));
    palette.setColor(QPalette::Disabled, QPalette::Highlight, QColor(0x4a4d53));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, QColor(0x7fb2ee));
    return palette;
}

/// Draws at each size that screens ask for, so that icons are sharp on all of them.
QIcon drawnIcon(std::initializer_list<int> sides, const std::function<void(QPainter&, const QRectF&)>& draw)
{
    QIcon icon;
    for (const int side : sides) {
        QPixmap pixmap(side, side);
        pixmap.fill(Qt::transparent);
        QPainter painter(&pixmap);
        painter.setRenderHint(QPainter::Antialiasing);
        draw(painter, pixmap.rect());
        painter.end();
        icon.addPixmap(pixmap);
        icon.addPixmap(pixmap, QIcon::Selected);

        painter.begin(&pixmap);
        painter.setCompositionMode(QPainter::CompositionMode_DestinationIn);
        painter.fillRect(pixmap.rect(), QColor(0, 0, 0, 90));
        painter.end();
        icon.addPixmap(pixmap, QIcon::Disabled);
    }
    return icon;
}

} // namespace

void applyLook()
{
    QApplication::setStyle(new EditorStyle);
    QApplication::setPalette(darkPalette());
    QToolTip::setPalette(darkPalette());
    QApplication::setWindowIcon(namedIcon("burnish"));
}

QIcon namedIcon(const QString& name)
{
    static QHash<QString, QIcon> icons;
    if (icons.isEmpty()) {
        qAddPostRoutine([] { icons.clear(); }); // Pixmaps must not outlive the application.
    }
    if (!icons.contains(name)) {
        QSvgRenderer svg(":/icons/" + name + ".svg");
        icons[name] =
            drawnIcon({16, 20, 32, 40, 64}, [&](QPainter& painter, const QRectF& area) { svg.render(&painter, area); });
    }
    return icons[name];
}

QColor toQColor(const Color& color)
{
    const glm::vec3 shown = glm::clamp(color, 0.0, 1.0);
    return QColor::fromRgbF(shown.r, shown.g, shown.b);
}

QIcon swatchIcon(const Color& color)
{
    return drawnIcon({16, 32}, [&](QPainter& painter, const QRectF& area) {
        const double line = area.width() / 16;
        painter.setPen(QPen(QColor(255, 255, 255, 70), line));
        painter.setBrush(toQColor(color));
        painter.drawEllipse(area.adjusted(line, line, -line, -line));
    });
}

QToolButton* flatButton(QAction* action)
{
    auto* button = new QToolButton;
    button->setDefaultAction(action);
    button->setAutoRaise(true);
    return button;
}

QLabel* plainLabel(const QString& text)
{
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    return label;
}

QLabel* headingLabel(const QString& text)
{
    QLabel* label = plainLabel(text);
    QFont font = label->font();
    font.setBold(true);
    label->setFont(font);
    return label;
}

QString plainTooltip(const QString& text)
{
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

} // namespace burnish
