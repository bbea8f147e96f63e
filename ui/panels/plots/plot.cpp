#include "ui/panels/plots/plot.h"

#include "core/base/text.h"

#include <QBuffer>
#include <QMouseEvent>
#include <QPainter>

#include <burnish_features.h>
#if BURNISH_HAS_SVG
#include <QSvgGenerator>
#endif

namespace burnish {

Plot::Plot(const char* name, const QString& title)
{
    setObjectName(name);
    setAccessibleName(title);
    setMouseTracking(true);
    setMinimumSize(160, 80);
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
}

void Plot::setCurves(std::vector<Curve> curves)
{
    m_curves = std::move(curves);
    update();
}

QString Plot::pictureExtension()
{
    return BURNISH_HAS_SVG ? "svg" : "png";
}

QByteArray Plot::picture() const
{
    const QRect area(0, 0, 640, 360);
    const auto drawOn = [&](QPaintDevice& device) {
        QPainter painter(&device);
        QFont plain("sans-serif");
        plain.setPixelSize(12);
        painter.setFont(plain);
        painter.fillRect(area, Qt::white);
        LabelPlacer labels(painter, area);
        draw({painter, area, QColor(0x23252a), QColor(0xd5d7db), labels}, std::nullopt);
    };
    QBuffer buffer;
#if BURNISH_HAS_SVG
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(area.size());
    generator.setViewBox(area);
    generator.setTitle(accessibleName());
    generator.setDescription(tr("Drawn by Burnish"));
    drawOn(generator);
#else
    constexpr int scale = 3;
    QImage image(area.size() * scale, QImage::Format_RGB32);
    image.setDevicePixelRatio(scale);
    drawOn(image);
    image.save(&buffer, "PNG");
#endif
    return buffer.data();
}

QStringList Plot::readout() const
{
    if (!m_cursorAngle) {
        return {};
    }
    QStringList lines{QString::number(*m_cursorAngle, 'f', 1) + "°"};
    for (const Curve& curve : m_curves) {
        lines << QString::number(valueOf(curve.lobe, *m_cursorAngle), 'f', 3) + "  " + curve.name;
    }
    return lines;
}

double Plot::strongest() const
{
    double peak = 1;
    for (const Curve& curve : m_curves) {
        const bool soars = curve.lobe.shading.exponentOf(curve.lobe.shininess) < 0;
        peak = std::max(peak, curve.lobe.offMirror(0) * (soars ? 5 : 0.999));
    }
    return roundedUp(peak);
}

void Plot::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    QFont small = font();
    small.setPointSizeF(0.9 * small.pointSizeF());
    painter.setFont(small);
    LabelPlacer labels(painter, rect());
    draw({painter, rect(), palette().color(QPalette::Text), QColor(128, 128, 128, 70), labels}, m_cursorAngle);

    const QStringList lines = readout();
    const QRect room = rect().adjusted(8, 4, -8, -4);
    const QRect text = painter.boundingRect(room, Qt::AlignRight | Qt::AlignTop, lines.join('\n'));
    painter.fillRect(lines.isEmpty() ? QRect() : text.adjusted(-4, -2, 4, 2), palette().window());
    for (int line = 0; line < lines.size(); ++line) {
        painter.setPen(line == 0 ? palette().color(QPalette::Text) : m_curves[line - 1].color);
        painter.drawText(text.translated(0, line * text.height() / static_cast<int>(lines.size())),
                         Qt::AlignLeft | Qt::AlignTop, lines[line]);
    }
}

void Plot::mouseMoveEvent(QMouseEvent* event)
{
    m_cursorAngle = angleAt(event->position());
    update();
}

void Plot::leaveEvent(QEvent* /*event*/)
{
    m_cursorAngle.reset();
    update();
}

double roundedUp(double number)
{
    const double power = std::pow(10, std::floor(std::log10(number)));
    for (const double factor : {1, 2, 5}) {
        if (factor * power >= number) {
            return factor * power;
        }
    }
    return 10 * power;
}

double drawKey(QPainter& painter, LabelPlacer& labels, const QRectF& area,
               const std::vector<std::pair<QString, QColor>>& entries)
{
    const QFontMetrics metrics = painter.fontMetrics();
    const QPointF start = area.topLeft() + QPointF(8, 3);
    QPointF at = start;
    for (const auto& [entry, color] : entries) {
        painter.setPen(color);
        const bool fits = metrics.horizontalAdvance(entry) <= area.width();
        for (const QString& text : fits ? QStringList{entry} : entry.split(": ")) {
            const int width = metrics.horizontalAdvance(text);
            at = at.x() > start.x() && at.x() + width > area.right() ? QPointF(start.x(), at.y() + metrics.height() + 1)
                                                                     : at;
            labels.draw(at, Qt::AlignLeft | Qt::AlignTop, text);
            at.rx() += width + metrics.height();
        }
    }
    return at.y() + metrics.height() - area.top();
}

} // namespace burnish
