#include "ui/viewport/viewport.h"

#include "core/render/live/frame_maker.h"
#include "ui/common/focus_ring.h"
#include "ui/common/long_work.h"

namespace burnish {

Viewport::Viewport(const Preview& preview, QWidget* parent) : QWidget(parent), m_preview(preview)
{
    setObjectName("viewport");
    setAccessibleName(tr("Viewport"));
    setMinimumSize(200, 150);
    setFocusPolicy(Qt::StrongFocus);
    setProperty(FocusRing::ringsOnlyByKey, true);
    connect(&preview, &Preview::changed, this, &Viewport::requestFrame);
    connect(&m_frames, &FrameSource::started, this, &Viewport::requestFrame);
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
    return {QPointF(paneCorner(stage().scene, pane, paneSize())) / devicePixelRatio(), own};
}

QRectF Viewport::shownPart(std::size_t pane) const
{
    const Scene& scene = stage().scene;
    QRectF part = paneRect(pane);
    if (scene.shownLayout() == Layout::Wipe) {
        const double divider = wipeColumn(scene, paneSize().width()) / devicePixelRatio();
        if (pane == 0) {
            part.setRight(divider);
        } else {
            part.setLeft(divider);
        }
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
    while (pane > 0 && (shownPart(pane).isEmpty() || point.x() < shownPart(pane).left() ||
                        (paneRect(pane).top() > 0 && point.y() < paneRect(pane).top()))) {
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
    requestFrame();
}

QFuture<QImage> Viewport::outlineOf(std::vector<std::size_t> materials, const TriangleSet& faces)
{
    Stage alone = stage().drawn();
    std::ranges::sort(materials);
    alone.isolated = std::move(materials);
    return m_frames.startQuickTask(
        [alone, faces, size = paneSize(), width = qRound(2 * devicePixelRatio())](
            Renderer& /*renderer*/, FrameMaker& frames) { return frames.outline(alone, size, width, faces); });
}

QFuture<Probe> Viewport::probe(QPointF point)
{
    const QPoint pixel(qFloor(point.x() * devicePixelRatio()), qFloor(point.y() * devicePixelRatio()));
    return m_frames.startQuickTask([picker = m_probePicker, shown = stage().drawn(), size = paneSize(),
                                    pixel](Renderer& renderer, FrameMaker& /*frames*/) {
        return probePixel(renderer, *picker, shown, size, pixel);
    });
}

void Viewport::drawModal(const QString& label, const std::function<void(Renderer&, const Progress&)>& work)
{
    LongWork::runModalWith(window(), label, [&](const Progress& progress, const std::function<void()>& meanwhile) {
        m_frames.runLongTask([&](Renderer& renderer) { work(renderer, progress); }, meanwhile);
    });
}

const Frame& Viewport::frameToPaint()
{
    if (m_requestedSize != deviceSize()) {
        requestFrame();
    }
    return m_frames.frame();
}

void Viewport::resizeEvent(QResizeEvent* /*event*/)
{
    requestFrame();
    Q_EMIT resized();
}

void Viewport::showEvent(QShowEvent* /*event*/)
{
    if (m_requestedSize != deviceSize()) {
        requestFrame();
    }
}

void Viewport::requestFrame()
{
    m_requestedSize = isVisible() ? deviceSize() : QSize();
    if (isVisible()) {
        m_frames.request({stage().drawn(), paneSize(), m_showsGrid});
    }
}

} // namespace burnish
