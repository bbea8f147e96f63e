#include "ui/common/look.h"

#include "core/base/resources.h"

#include <QApplication>
#include <QIconEngine>
#include <QLabel>
#include <QLineEdit>
#include <QPainter>
#include <QPixmapCache>

#include <burnish_features.h>
#if BURNISH_HAS_SVG
#include <QSvgRenderer>
#endif
#include <QToolButton>

namespace burnish {
namespace {

/// Draws in the theme's text colour, whatever that is at the time.
class SvgIconEngine : public QIconEngine {
public:
    explicit SvgIconEngine(QString name) : m_name(std::move(name)) {}

    QIconEngine* clone() const override { return new SvgIconEngine(m_name); }

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(area, pixmap(area.size() * painter->device()->devicePixelRatio(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        const QColor ink =
            QApplication::palette().color(mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::ButtonText);
        const QString key = QString("burnish %1 %2 %3 %4").arg(m_name, ink.name()).arg(size.width()).arg(mode);
        QPixmap drawn;
        if (!QPixmapCache::find(key, &drawn)) {
            drawn = QPixmap(size);
            drawn.fill(Qt::transparent);
            QPainter painter(&drawn);
            painter.setOpacity(mode == QIcon::Disabled ? 0.35 : 1);
            paintIcon(painter, m_name, drawn.rect(), ink);
            painter.end();
            QPixmapCache::insert(key, drawn);
        }
        return drawn;
    }

private:
    QString m_name;
};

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
    }
    return icon;
}

} // namespace

QIcon namedIcon(const QString& name)
{
    return QIcon(new SvgIconEngine(name));
}

void paintIcon(QPainter& painter, const QString& name, const QRectF& area, const QColor& ink)
{
    QByteArray svg = readResource("icons/" + name + ".svg");
#if BURNISH_HAS_SVG
    QSvgRenderer(svg.replace("currentColor", ink.name().toLatin1())).render(&painter, area);
#else
    const QSize pixels = (painter.deviceTransform().mapRect(area).size()).toSize();
    QImage image = QImage(":/icons/" + name + ".png").scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    if (svg.contains("currentColor")) {
        QPainter inking(&image);
        inking.setCompositionMode(QPainter::CompositionMode_SourceIn);
        inking.fillRect(image.rect(), ink);
    }
    painter.drawImage(area, image);
#endif
}

QFont changedFont()
{
    QFont font = QApplication::font();
    font.setItalic(true);
    return font;
}

QColor toQColor(const Color& color)
{
    const glm::vec3 shown = glm::clamp(color, 0.0, 1.0);
    return QColor::fromRgbF(shown.r, shown.g, shown.b);
}

QColor paneColor(std::size_t pane)
{
    constexpr std::array<QRgb, 4> colors{0xe08a1e, 0x3d9be0, 0x1fa880, 0xcc6fa8};
    return colors.at(pane);
}

QIcon swatchIcon(const Color& color)
{
    return drawnIcon({16, 32}, [&](QPainter& painter, const QRectF& area) {
        const double line = area.width() / 16;
        painter.setPen(QPen(QColor(128, 128, 128, 170), line));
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

QToolButton* wordButton(QAction* action)
{
    QToolButton* button = flatButton(action);
    button->setAutoRaise(false);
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

QLineEdit* searchBox(const char* name, const QString& placeholder, const QString& purpose)
{
    auto* box = new QLineEdit;
    box->setObjectName(name);
    box->setPlaceholderText(placeholder);
    box->setAccessibleName(purpose);
    box->setClearButtonEnabled(true);
    return box;
}

QString plainTooltip(const QString& text)
{
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QFont boldFont(QFont font)
{
    font.setBold(true);
    return font;
}

} // namespace burnish
