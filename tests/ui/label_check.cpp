#include "tests/ui/label_check.h"

#include <QAbstractScrollArea>
#include <QHeaderView>
#include <QPaintEngine>
#include <QScrollBar>

namespace burnish::test {
namespace {

struct PaintedText {
    QString text;
    QRectF ink;  ///< In the widget.
    QRectF clip; ///< The painter's.
};

/// A paint device that keeps only the texts.
class TextRecorder : public QPaintDevice, public QPaintEngine {
public:
    explicit TextRecorder(const QWidget& widget) : QPaintEngine(AllFeatures), m_like(widget.size(), QImage::Format_Mono)
    {
        constexpr double inchesPerMetre = 39.37;
        m_like.setDotsPerMeterX(qRound(widget.logicalDpiX() * inchesPerMetre));
        m_like.setDotsPerMeterY(qRound(widget.logicalDpiY() * inchesPerMetre));
    }

    const QList<PaintedText>& texts() const { return m_texts; }

    QPaintEngine* paintEngine() const override { return m_engine; }
    Type type() const override { return User; }
    bool begin(QPaintDevice* /*device*/) override { return true; }
    bool end() override { return true; }
    void updateState(const QPaintEngineState& /*state*/) override {}
    void drawPath(const QPainterPath& /*path*/) override {}
    void drawPixmap(const QRectF& /*area*/, const QPixmap& /*pixmap*/, const QRectF& /*source*/) override {}
    void drawPolygon(const QPointF* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}
    void drawPolygon(const QPoint* /*points*/, int /*count*/, PolygonDrawMode /*mode*/) override {}

    void drawTextItem(const QPointF& at, const QTextItem& item) override
    {
        QRectF ink = QFontMetricsF(item.font()).tightBoundingRect(item.text().trimmed()).translated(at);
        ink.setRight(std::min(ink.right(), at.x() + item.width()));
        const QTransform toWidget = painter()->combinedTransform();
        const QRectF clip = painter()->hasClipping() ? toWidget.mapRect(painter()->clipBoundingRect()) : m_like.rect();
        if (!item.text().trimmed().isEmpty()) {
            m_texts.push_back({item.text(), toWidget.mapRect(ink), clip});
        }
    }

protected:
    int metric(PaintDeviceMetric which) const override
    {
        static const QHash<int, int (QPaintDevice::*)() const> readers{{PdmWidth, &QPaintDevice::width},
                                                                       {PdmHeight, &QPaintDevice::height},
                                                                       {PdmDpiX, &QPaintDevice::logicalDpiX},
                                                                       {PdmDpiY, &QPaintDevice::logicalDpiY},
                                                                       {PdmPhysicalDpiX, &QPaintDevice::logicalDpiX},
                                                                       {PdmPhysicalDpiY, &QPaintDevice::logicalDpiY}};
        if (which == PdmDevicePixelRatioScaled) {
            return qRound(devicePixelRatioFScale());
        }
        return readers.contains(which) ? (m_like.*readers[which])() : 1;
    }

private:
    QImage m_like;
    QPaintEngine* m_engine = this;
    QList<PaintedText> m_texts;
};

/// The part of `widget` that shows, and all that scrolling would show.
QRectF roomOf(const QWidget& widget)
{
    QRect room = widget.rect();
    for (const QWidget* inner = &widget; !inner->isWindow(); inner = inner->parentWidget()) {
        const auto* area = qobject_cast<const QAbstractScrollArea*>(inner->parentWidget());
        if (area != nullptr && area->viewport() == inner) {
            const int across = area->horizontalScrollBar()->isVisible() ? 100'000 : 0;
            const int down = area->verticalScrollBar()->maximum() > 0 ? 100'000 : 0;
            const QRect scrolled =
                QRect(widget.mapFrom(inner, QPoint()), inner->size()).adjusted(-across, -down, across, down);
            return inner == &widget ? scrolled : scrolled & widget.rect();
        }
        room &= QRect(widget.mapFrom(inner->parentWidget(), QPoint()), inner->parentWidget()->size());
    }
    return room;
}

bool isScrolledHeader(const QWidget& widget)
{
    const auto* header = qobject_cast<const QHeaderView*>(widget.parentWidget());
    return header != nullptr &&
           qobject_cast<const QAbstractScrollArea*>(header->parentWidget())->horizontalScrollBar()->isVisible();
}

} // namespace

QStringList faultyLabelsIn(QWidget& window)
{
    QStringList faults;
    QList<PaintedText> shown;
    for (QWidget* widget : QList{&window} + window.findChildren<QWidget*>()) {
        if (widget->visibleRegion().isEmpty() || widget->window() != &window || widget->inherits("QLineEdit") ||
            widget->inherits("QOpenGLWidget") || isScrolledHeader(*widget)) {
            continue;
        }
        TextRecorder recorder(*widget);
        widget->render(&recorder, {}, {}, {});
        for (const PaintedText& painted : recorder.texts()) {
            const auto isWithin = [&](const QRectF& area) { return area.adjusted(-1, -1, 1, 1).contains(painted.ink); };
            const bool isCut = !isWithin(roomOf(*widget)) || (isWithin(widget->rect()) && !isWithin(painted.clip));
            // Commands end in an ellipsis too, but they are on buttons.
            const bool isShortened = painted.text.contains(u'…') && widget->parentWidget() != nullptr &&
                                     widget->parentWidget()->inherits("QAbstractItemView");
            if (isCut || isShortened) {
                faults << "cut off: " + painted.text;
            }
            const QRectF seen = (painted.ink.adjusted(0.5, 0.5, -0.5, -0.5) & widget->visibleRegion().boundingRect())
                                    .translated(widget->mapTo(&window, QPoint()));
            for (const PaintedText& other : shown) {
                if (other.ink.intersects(seen)) {
                    faults << "overlapping: " + other.text + " and " + painted.text;
                }
            }
            shown.push_back({painted.text, seen});
        }
    }
    return shown.isEmpty() ? QStringList{"there is no text at all"} : faults;
}

} // namespace burnish::test
