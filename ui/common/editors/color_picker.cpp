#include "ui/common/editors/color_picker.h"

#include "core/render/gl/driver_lock.h"
#include "core/scene/value_text.h"
#include "ui/common/look.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMouseEvent>
#include <QPainter>
#include <QScreen>
#include <QSettings>
#include <QToolButton>

namespace burnish {
namespace {

constexpr int pickerMargin = 10;
constexpr QSize squareSize(220, 160);
constexpr int hueHeight = 16;
const QString recentColorsSetting = "colors/recent";

/// Where the system does not let a program see the screen, as on Wayland, only Burnish's own windows can be sampled.
std::optional<Color> colorOnScreen(QPoint place)
{
    QScreen* screen = QGuiApplication::screenAt(place);
    const QPoint within = screen != nullptr ? place - screen->geometry().topLeft() : place;
    QImage pixel = screen != nullptr ? screen->grabWindow(0, within.x(), within.y(), 1, 1).toImage() : QImage();
    if (QWidget* own = QApplication::topLevelAt(place); pixel.isNull() && own != nullptr) {
        const DriverLock lock; // Grabbing the viewport draws it.
        pixel = own->grab({own->mapFromGlobal(place), QSize(1, 1)}).toImage();
    }
    return pixel.isNull() ? std::nullopt : parseColor(pixel.pixelColor(0, 0).name());
}

void fillWithRamp(QPainter& painter, const QRect& area, const QPoint& end, const std::vector<QColor>& colors)
{
    QLinearGradient ramp(area.topLeft(), end);
    for (std::size_t i = 0; i < colors.size(); ++i) {
        ramp.setColorAt(static_cast<double>(i) / static_cast<double>(colors.size() - 1), colors[i]);
    }
    painter.fillRect(area, ramp);
}

/// White inside black, to show on any colour.
void drawMarker(QPainter& painter, const QPointF& centre)
{
    for (const auto& [color, radius] : {std::pair(Qt::black, 6.5), std::pair(Qt::white, 5.0)}) {
        painter.setPen(QPen(color, 1.5));
        painter.drawEllipse(centre, radius, radius);
    }
}

glm::vec2 shareOf(const QRect& area, const QPointF& point)
{
    return {(point.x() - area.left()) / (area.width() - 1), (area.bottom() - point.y()) / (area.height() - 1)};
}

} // namespace

ColorPicker::ColorPicker(const Color& color, QWidget& anchor)
    : QFrame(&anchor, Qt::Popup), m_first(color), m_picked(color), m_hex(new QLineEdit),
      m_eyedropper(new QAction(namedIcon("eyedropper"), tr("Pick a colour from the screen"), this))
{
    setAttribute(Qt::WA_DeleteOnClose);
    setAttribute(Qt::WA_NoMouseReplay);
    setFrameShape(StyledPanel);
    addControls();
    moveMarkersTo(color);

    QRect area(anchor.mapToGlobal(anchor.rect().bottomLeft()),
               QSize(squareSize.width() + 2 * pickerMargin, sizeHint().height()));
    const QRect room = anchor.screen()->availableGeometry();
    area.moveRight(std::min({area.right(), room.right(), anchor.window()->geometry().right()}));
    if (area.bottom() > room.bottom()) {
        area.moveBottom(anchor.mapToGlobal(QPoint()).y());
    }
    setGeometry(area);
    show();
    setFocus();
}

void ColorPicker::addControls()
{
    m_hex->setObjectName("hex");
    m_hex->setAccessibleName(tr("Hex value"));
    m_hex->setFixedWidth(fontMetrics().horizontalAdvance("#dddddd") + 20);
    connect(m_hex, &QLineEdit::textEdited, this, [this](const QString& text) {
        const QString digits = text.trimmed().remove('#');
        if (const std::optional<Color> color =
                digits.size() == 6 && parseHexColor('#' + digits) ? parseColor(digits) : std::nullopt) {
            pickExactly(*color);
        }
    });
    connect(m_hex, &QLineEdit::returnPressed, this, [this] {
        if (const std::optional<Color> color =
                m_hex->isModified() && parseHexColor(m_hex->text()) ? parseColor(m_hex->text()) : std::nullopt) {
            pickExactly(*color);
        }
    });
    m_eyedropper->setCheckable(true);
    connect(m_eyedropper, &QAction::toggled, this, [](bool isOn) {
        isOn ? QApplication::setOverrideCursor(Qt::CrossCursor) : QApplication::restoreOverrideCursor();
    });
    QLabel* hint = plainLabel(tr("Esc reverts"));
    hint->setForegroundRole(QPalette::PlaceholderText);

    auto* row = new QHBoxLayout;
    row->addWidget(m_hex);
    row->addWidget(flatButton(m_eyedropper));
    row->addStretch();
    row->addWidget(hint);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(pickerMargin - 1, hueArea().bottom() + pickerMargin, pickerMargin - 1, pickerMargin - 2);
    column->addLayout(row);
    addRecentColors(*column);
}

void ColorPicker::addRecentColors(QBoxLayout& column)
{
    auto* row = new QHBoxLayout;
    row->setSpacing(0);
    for (const QString& text : QSettings().value(recentColorsSetting).toStringList()) {
        if (const std::optional<Color> color = parseColor(text)) {
            auto* action = new QAction(swatchIcon(*color), toQColor(*color).name(), this);
            connect(action, &QAction::triggered, this, [this, chosen = *color] { pickExactly(chosen); });
            row->addWidget(flatButton(action));
        }
    }
    row->addStretch();
    column.addLayout(row);
}

void ColorPicker::moveMarkersTo(const Color& color)
{
    const float hue = m_hsv.x;
    toQColor(color).getHsvF(&m_hsv.x, &m_hsv.y, &m_hsv.z);
    m_hsv.x = m_hsv.x < 0 ? hue : m_hsv.x; // Greys have none.
    if (!m_hex->hasFocus()) {
        m_hex->setText(toQColor(color).name());
    }
    update();
}

void ColorPicker::pickExactly(const Color& color)
{
    moveMarkersTo(m_picked = color);
    Q_EMIT picked(color);
}

QRect ColorPicker::squareArea()
{
    return {{pickerMargin, pickerMargin}, squareSize};
}

QRect ColorPicker::hueArea()
{
    return {pickerMargin, squareArea().bottom() + pickerMargin, squareSize.width(), hueHeight};
}

void ColorPicker::paintEvent(QPaintEvent* /*event*/)
{

    QPainter painter(this);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    const QRect square = squareArea();
    const QRect hues = hueArea();
    fillWithRamp(painter, square, square.topRight(), {Qt::white, QColor::fromHsvF(m_hsv.x, 1, 1)});
    fillWithRamp(painter, square, square.bottomLeft(), {Qt::transparent, Qt::black});
    fillWithRamp(painter, hues, hues.topRight(),
                 {Qt::red, Qt::yellow, Qt::green, Qt::cyan, Qt::blue, Qt::magenta, Qt::red});

    painter.setRenderHint(QPainter::Antialiasing);
    const auto along = [](int length, double share) { return length * share; };
    drawMarker(painter,
               square.topLeft() + QPointF(along(square.width(), m_hsv.y), along(square.height(), 1 - m_hsv.z)));
    drawMarker(painter, hues.topLeft() + QPointF(along(hues.width(), m_hsv.x), along(hues.height(), 0.5)));
}

void ColorPicker::mousePressEvent(QMouseEvent* event)
{
    m_dragged = Part::None;
    if (m_eyedropper->isChecked()) {
        m_eyedropper->setChecked(false);
        pickExactly(colorOnScreen(event->globalPosition().toPoint()).value_or(m_picked));
    } else if (!rect().contains(event->pos())) {
        close();
    } else if (event->pos().y() <= hueArea().bottom() + pickerMargin / 2) {
        m_dragged = event->pos().y() < hueArea().top() - pickerMargin / 2 ? Part::Square : Part::Hues;
        mouseMoveEvent(event);
    }
}

void ColorPicker::mouseMoveEvent(QMouseEvent* event)
{
    if (event->buttons() == Qt::LeftButton && m_dragged == Part::Square) {
        pick({m_hsv.x, shareOf(squareArea(), event->position())});
    } else if (event->buttons() == Qt::LeftButton && m_dragged == Part::Hues) {
        pick({shareOf(hueArea(), event->position()).x, m_hsv.y, m_hsv.z});
    }
}

void ColorPicker::keyPressEvent(QKeyEvent* event)
{
    static const QHash<int, glm::vec3> steps{{Qt::Key_Left, {0, -1, 0}},   {Qt::Key_Right, {0, 1, 0}},
                                             {Qt::Key_Down, {0, 0, -1}},   {Qt::Key_Up, {0, 0, 1}},
                                             {Qt::Key_PageUp, {-1, 0, 0}}, {Qt::Key_PageDown, {1, 0, 0}}};
    if (steps.contains(event->key())) {
        pick(m_hsv + 0.02F * steps[event->key()]);
    } else if (event->key() == Qt::Key_Escape) {
        Q_EMIT picked(m_picked = m_first);
        close();
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        close();
    }
}

void ColorPicker::hideEvent(QHideEvent* /*event*/)
{
    constexpr qsizetype mostKept = 8;
    m_eyedropper->setChecked(false);
    if (m_picked != m_first) {
        QSettings settings;
        QStringList recent = QStringList{formatValue(m_picked)} + settings.value(recentColorsSetting).toStringList();
        recent.removeDuplicates();
        settings.setValue(recentColorsSetting, recent.mid(0, mostKept));
    }
    Q_EMIT closed();
}

void ColorPicker::pick(const glm::vec3& hsv)
{
    m_hsv = glm::clamp(hsv, 0.0F, 1.0F);
    update();
    const QColor color = current();
    m_hex->setText(color.name());
    m_picked = glm::round(Color(color.redF(), color.greenF(), color.blueF()) * 1000.0) / 1000.0;
    Q_EMIT picked(m_picked);
}

} // namespace burnish
