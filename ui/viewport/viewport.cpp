#include "ui/viewport/viewport.h"

#include "core/base/error.h"
#include "core/render/headless_context.h"

#include <QOpenGLContext>
#include <QScopeGuard>

namespace burnish {
namespace {

constexpr std::chrono::milliseconds restBeforeSmoothing(150);

} // namespace

Viewport::Viewport(const Preview& preview, QWidget* parent) : QOpenGLWidget(parent), m_preview(preview)
{
    setObjectName("viewport");
    setAccessibleName(tr("Viewport"));
    setMinimumSize(200, 150);
    setFocusPolicy(Qt::StrongFocus);
    setUpdateBehavior(PartialUpdate); // Keeps the last picture while the renderer is lent.
    m_smoothingTimer.setSingleShot(true);
    connect(&m_smoothingTimer, &QTimer::timeout, this, &Viewport::drawNextSample);
    connect(&preview, &Preview::changed, this, &Viewport::invalidate);
}

Viewport::~Viewport()
{
    releaseRenderer();
}

QSize Viewport::paneSize() const
{
    return paneSizeFor(size() * devicePixelRatio(), stage().scene);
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
    invalidate();
}

QImage Viewport::coverageOf(std::vector<std::size_t> materials)
{
    Stage alone = stage();
    std::ranges::sort(materials);
    alone.isolated = std::move(materials);
    QImage covered;
    withRenderer([&] { covered = m_renderer->coverage(alone, paneSize()); });
    return covered;
}

std::optional<Probe> Viewport::probe(QPointF point)
{
    const QPoint pixel(qFloor(point.x() * devicePixelRatio()), qFloor(point.y() * devicePixelRatio()));
    std::optional<Probe> found;
    withRenderer([&] { found = probePixel(*m_renderer, m_picker, stage(), paneSize(), pixel); });
    return found;
}

void Viewport::withRenderer(const std::function<void()>& work)
{
    if (m_renderer && m_phase != Phase::Lent) {
        makeCurrent();
        attempt(work);
        doneCurrent();
    }
}

RenderCounts Viewport::counts() const
{
    return m_renderer ? m_renderer->counts() : RenderCounts();
}

void Viewport::useRenderer(const std::function<void(Renderer&)>& work)
{
    if (!m_renderer) {
        throw Error(missingOpenGlAdvice());
    }
    m_smoothingTimer.stop();
    m_phase = Phase::Lent;
    const auto giveBack = qScopeGuard([this] {
        m_phase = Phase::Stale;
        update();
    });
    makeCurrent();
    work(*m_renderer);
}

void Viewport::initializeGL()
{
    connect(context(), &QOpenGLContext::aboutToBeDestroyed, this, &Viewport::releaseRenderer);
    m_phase = Phase::Stale;
    attempt([this] {
        if (!isSufficient(context())) {
            throw Error(missingOpenGlAdvice());
        }
        m_renderer = std::make_unique<Renderer>();
        m_driver = Renderer::driver();
    });
}

void Viewport::paintGL()
{
    if (!m_renderer || m_phase == Phase::Lent) {
        return;
    }
    const bool smoothed = (m_phase == Phase::Smoothed || m_phase == Phase::AtRest) && m_drawnSize == paneSize();
    m_phase = smoothed ? Phase::AtRest : Phase::Smoothing;
    const bool drawn = attempt([&] {
        if (!smoothed) {
            m_drawnSize = paneSize();
            m_renderer->drawSample(stage(), {m_drawnSize});
        }
        const std::optional<Difference> difference =
            m_renderer->present(stage(), defaultFramebufferObject(), m_showsGrid);
        if (std::exchange(m_difference, difference) != difference) {
            Q_EMIT differenceChanged();
        }
    });
    if (drawn && !smoothed) {
        m_samplesDrawn = 0;
        m_smoothingTimer.start(restBeforeSmoothing);
    }
}

void Viewport::invalidate()
{
    if (m_phase != Phase::Lent) {
        m_phase = Phase::Stale;
        m_smoothingTimer.stop();
        update();
    }
}

/// One at a time, so that input waits for no more than one.
void Viewport::drawNextSample()
{
    makeCurrent();
    const bool drawn = attempt([this] {
        m_renderer->drawSample(stage(), {m_drawnSize}, m_samplesDrawn, defaultSamples);
        Renderer::finish();
    });
    doneCurrent();
    if (drawn && ++m_samplesDrawn < defaultSamples) {
        m_smoothingTimer.start(0);
    } else if (drawn) {
        m_phase = Phase::Smoothed;
        update();
    }
}

void Viewport::releaseRenderer()
{
    m_smoothingTimer.stop();
    if (context() != nullptr) {
        context()->disconnect(this);
        makeCurrent();
        m_renderer.reset();
        doneCurrent();
    }
}

bool Viewport::attempt(const std::function<void()>& drawing)
{
    QString failure;
    try {
        drawing();
    } catch (const Error& error) {
        failure = error.message();
    } catch (const std::bad_alloc&) {
        failure = tr("There is not enough memory to draw this model.");
    }
    if (std::exchange(m_failure, failure) != failure) {
        Q_EMIT failureChanged(failure);
    }
    return failure.isEmpty();
}

} // namespace burnish
