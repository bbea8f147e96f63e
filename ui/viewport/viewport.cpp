#include "ui/viewport/viewport.h"

#include "ui/look.h"

#include <QPainter>
#include <QScopedValueRollback>

namespace burnish {

Viewport::Viewport(const Preview& preview, QWidget* parent)
    : QWidget(parent), m_preview(preview),
      m_thread([this](const Frame& frame) { QMetaObject::invokeMethod(this, [this, frame] { showFrame(frame); }); })
{
    setObjectName("viewport");
    setAccessibleName(tr("Viewport"));
    setMinimumSize(200, 150);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    connect(&preview, &Preview::changed, this, &Viewport::order);
}

QSize Viewport::paneSize() const
{
    return paneSizeFor(deviceSize(), stage().scene);
}

double Viewport::paneAspect() const
{
    return static_cast<double>(paneSize().width()) / paneSize().height();
}

QRectF Viewport::paneRect(std::size_t pane) const
{
    const QSizeF own = QSizeF(paneSize()) / devicePixelRatio();
    return {{static_cast<double>(pane % stage().scene.columnCount()) * own.width(), 0}, own};
}

QRectF Viewport::shownPart(std::size_t pane) const
{
    const Scene& scene = stage().scene;
    QRectF part = paneRect(pane);
    if (scene.shownLayout() == Layout::Wipe) {
        const double divider = wipeColumn(scene, paneSize().width()) / devicePixelRatio();
        pane == 0 ? part.setRight(divider) : part.setLeft(divider);
    }
    return scene.shownLayout() == Layout::Difference && pane > 0 ? QRectF() : part;
}

Projector Viewport::projector() const
{
    return {stage().view(paneAspect()), paneRect(0).size()};
}

PanePoint Viewport::locate(QPointF point) const
{
    std::size_t pane = stage().scene.shownPanes().size() - 1;
    while (pane > 0 && (shownPart(pane).isEmpty() || point.x() < shownPart(pane).left())) {
        --pane;
    }
    return {pane, point - paneRect(pane).topLeft()};
}

std::optional<Pick> Viewport::pick(const PanePoint& where)
{
    return m_picker.pick(stage(), stage().scene.panes.at(where.pane), projector().rayAt(where.point));
}

void Viewport::setGridShown(bool shown)
{
    m_showsGrid = shown;
    order();
}

QImage Viewport::coverageOf(std::vector<std::size_t> materials)
{
    Stage alone = stage();
    std::ranges::sort(materials);
    alone.isolated = std::move(materials);
    QImage covered;
    const QSize size = paneSize();
    runErrand([&](Renderer& /*renderer*/, FrameMaker& frames) { covered = frames.coverage(alone, size); });
    return covered;
}

std::optional<Probe> Viewport::probe(QPointF point)
{
    const QPoint pixel(qFloor(point.x() * devicePixelRatio()), qFloor(point.y() * devicePixelRatio()));
    std::optional<Probe> found;
    runErrand([&, size = paneSize()](Renderer& renderer, FrameMaker& /*frames*/) {
        found = probePixel(renderer, m_picker, stage(), size, pixel);
    });
    return found;
}

QString Viewport::driver()
{
    QString name;
    runErrand([&](Renderer& /*renderer*/, FrameMaker& /*frames*/) { name = Renderer::driver(); });
    return name;
}

RenderCounts Viewport::counts()
{
    RenderCounts counts;
    runErrand([&](const Renderer& renderer, FrameMaker& /*frames*/) { counts = renderer.counts(); });
    return counts;
}

void Viewport::useRenderer(const std::function<void(Renderer&)>& work, const std::function<void()>& meanwhile)
{
    const QScopedValueRollback inUse(m_isInUse, true);
    std::future<void> done = m_thread.post([&](Renderer& renderer, FrameMaker& frames) {
        frames.startSmoothingAnew();
        work(renderer);
    });
    while (done.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
        meanwhile();
    }
    done.get();
}

void Viewport::runErrand(const RenderThread::Errand& errand)
{
    if (!m_isInUse) {
        m_thread.post(errand).wait();
    }
}

void Viewport::paintEvent(QPaintEvent* /*event*/)
{
    if (m_orderedSize != deviceSize()) {
        order(); // The window has come on show, or onto a screen of another density.
    }
    QPainter painter(this);
    const QRectF place({}, QSizeF(m_frame.picture.size()) / devicePixelRatio());
    if (!place.toRect().contains(rect())) {
        painter.fillRect(rect(), toQColor(stage().scene.background));
    }
    painter.drawImage(place, m_frame.picture);
}

void Viewport::resizeEvent(QResizeEvent* /*event*/)
{
    order();
    Q_EMIT resized();
}

void Viewport::order()
{
    m_orderedSize = isVisible() ? deviceSize() : QSize();
    if (isVisible()) {
        m_thread.show({stage(), paneSize(), m_showsGrid, ++m_orders});
    }
}

void Viewport::showFrame(Frame frame)
{
    if (std::exchange(m_frame, std::move(frame)).failure != m_frame.failure) {
        Q_EMIT failureChanged(m_frame.failure);
    }
    update();
}

} // namespace burnish
