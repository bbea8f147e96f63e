#include "core/render/live/frame_maker.h"

#include "core/base/progress.h"
#include "core/mesh/proxy_mesh.h"
#include "core/render/live/frame_pool.h"

#include <QScopeGuard>

namespace burnish {
namespace {

/// The model's part of a pane. It is rounded outward, so that most steps of an orbit keep the size of the buffers.
QRect tileAroundModel(const Stage& stage, QSize paneSize)
{
    constexpr int alignment = 128;
    const QRect area = areaOfModel(stage, paneSize);
    const auto roundedDown = [](QPoint point) {
        return QPoint(point.x() / alignment, point.y() / alignment) * alignment;
    };
    return QRect(roundedDown(area.topLeft()), roundedDown(area.bottomRight()) + QPoint(alignment - 1, alignment - 1)) &
           QRect({}, paneSize);
}

} // namespace

FrameMaker::FrameMaker(Renderer& renderer, FrameTransfer transfer, std::chrono::milliseconds frameTime)
    : m_renderer(renderer), m_transfer(transfer), m_frameTime(frameTime), m_pool(std::make_unique<FramePool>())
{
}

FrameMaker::~FrameMaker() = default;

Frame FrameMaker::begin(FrameRequest request)
try {
    const bool isNewModel = request.stage.model != m_request.stage.model;
    if (request.stage.scene.autoGain) {
        // The last gain is the best guess until this picture has been measured.
        request.stage.scene.gain = m_fittedGain;
    }
    m_request = std::move(request);
    if (isNewModel) {
        m_proxy = {};
        // After a slow model the next is likely to be slow too, so its proxy is made while it is uploaded and tried.
        if (std::exchange(m_isSlow, false) && couldHaveProxy()) {
            prepareProxy();
        }
    }
    const Detail detail = drawQuickly();
    m_next = detail == Detail::Proxy || showsDifference() ? Step::ExactFrame : Step::StartSmoothing;
    return handOver({.detail = detail});
} catch (...) {
    return giveUp();
}

std::optional<Frame> FrameMaker::refine(const Progress& progress)
try {
    if (m_next == Step::ExactFrame) {
        return drawExactly(progress);
    }
    if (m_next == Step::StartSmoothing) {
        startSmoothing();
    }
    return addSmoothingSample(progress);
} catch (const Cancelled&) {
    throw;
} catch (...) {
    return giveUp();
}

QImage FrameMaker::outline(const Stage& stage, QSize paneSize, int width, const TriangleSet& faces)
{
    return m_renderer.outline(stage, paneSize, width, stage.model == m_request.stage.model ? proxy() : nullptr, faces);
}

bool FrameMaker::couldHaveProxy() const
{
    return m_request.stage.model->mesh.triangleCount() > 2 * proxyTriangles;
}

void FrameMaker::prepareProxy()
{
    if (!m_proxy.valid()) {
        m_proxy = std::async(std::launch::async, [model = m_request.stage.model] {
            return std::make_shared<const Model>(Model{proxyMeshFor(
                model->mesh, proxyTriangles, std::min(4 * proxyTriangles, model->mesh.triangleCount() / 4))});
        });
    }
}

std::shared_ptr<const Model> FrameMaker::proxy()
{
    if (!m_isSlow) {
        return nullptr;
    }
    prepareProxy();
    return m_proxy.get();
}

Detail FrameMaker::drawAtOnce(const Sample& sample)
{
    const auto& [stage, paneSize, withGrid, number] = m_request;
    Framebuffer& frame = m_pool->backBuffer();
    m_renderer.clearFrame(stage, paneSize, withGrid, frame);
    return m_renderer.drawAtOnce(frame, stage, {paneSize, tileAroundModel(stage, paneSize)}, sample);
}

Detail FrameMaker::drawQuickly()
{
    if (!m_isSlow && couldHaveProxy()) {
        m_renderer.upload(m_request.stage); // This is done once, and so says nothing of the time that a frame takes.
        const auto giveUpIfSlow = [deadline = Clock::now() + m_frameTime] {
            if (Clock::now() > deadline) {
                throw Cancelled();
            }
        };
        try {
            return drawAtOnce({.progress = {giveUpIfSlow}});
        } catch (const Cancelled&) {
            m_isSlow = true;
        }
    }
    return drawAtOnce({.proxy = proxy()});
}

/// The full mesh, with the figures of a difference, but not yet smooth.
Frame FrameMaker::drawExactly(const Progress& progress)
{
    drawAtOnce({.progress = progress});
    m_next = Step::StartSmoothing;
    if (!showsDifference()) {
        return handOver({});
    }
    const Difference difference = m_renderer.measureDifference().toDifference();
    if (refitGain(difference)) {
        drawAtOnce({});
    }
    return handOver({.difference = difference});
}

bool FrameMaker::refitGain(const Difference& difference)
{
    Scene& scene = m_request.stage.scene;
    m_fittedGain = difference.fittingGain();
    return scene.autoGain && std::exchange(scene.gain, m_fittedGain) != m_fittedGain;
}

void FrameMaker::startSmoothing()
{
    const auto& [stage, paneSize, withGrid, number] = m_request;
    m_tilesLeft = tilesOf(paneSize);
    m_renderer.clearFrame(stage, paneSize, withGrid, m_pool->backBuffer());
    if (m_tilesLeft.size() > 1) { // For so large a picture, the memory counts more than the time.
        m_renderer.releaseQuickFrameBuffers();
        m_pool->releaseUnused();
    }
    std::erase_if(m_tilesLeft, [area = areaOfModel(stage, paneSize)](QRect tile) { return !tile.intersects(area); });
    m_samplesDrawn = 0;
    m_sampleTime = {};
    m_sums = {};
    m_next = Step::Smoothing;
}

/// Only the last sample of the last tile gives a frame.
std::optional<Frame> FrameMaker::addSmoothingSample(const Progress& progress)
{
    const RenderRegion region{m_request.paneSize, m_tilesLeft.back()};
    {
        const auto addTime = qScopeGuard([this, start = Clock::now()] { m_sampleTime += Clock::now() - start; });
        m_renderer.drawSample(m_request.stage, region,
                              {.index = m_samplesDrawn, .count = defaultSamples, .progress = progress});
        Renderer::finish();
    }
    // A whole sample draws what a step of an orbit would. The quickest is free of one-off costs, such as compiling.
    if (m_samplesDrawn < wholeSamples) {
        m_quickestSample = m_samplesDrawn == 0 ? m_sampleTime : std::min(m_quickestSample, m_sampleTime);
    }
    m_sampleTime = {};
    m_isSlow = couldHaveProxy() && m_quickestSample > m_frameTime;
    if (m_isSlow) {
        prepareProxy();
    }
    if (++m_samplesDrawn < defaultSamples) {
        return std::nullopt;
    }

    m_renderer.resolveInto(m_pool->backBuffer(), m_request.stage, region, m_request.withGrid);
    if (showsDifference()) {
        m_sums += m_renderer.measureDifference();
    }
    m_samplesDrawn = 0;
    m_tilesLeft.pop_back();
    if (!m_tilesLeft.empty()) {
        return std::nullopt;
    }

    if (showsDifference() && refitGain(m_sums.toDifference())) {
        m_next = Step::StartSmoothing; // The figures do not depend on the gain, so this happens only once.
        return std::nullopt;
    }
    m_next = Step::None;
    Frame frame = handOver({.difference = showsDifference() ? std::optional(m_sums.toDifference()) : std::nullopt});
    m_renderer.releaseTransientBuffers();
    m_pool->releaseUnused();
    return frame;
}

int FrameMaker::measureGapBetweenPanes()
{
    const Scene& scene = m_request.stage.scene;
    const QImage whole = m_pool->backBuffer().read(QImage::Format_RGBX8888);
    const auto paneAt = [&](std::size_t pane) {
        return whole.copy({paneCorner(scene, pane, m_request.paneSize), m_request.paneSize - QSize(1, 1)});
    };
    int gap = 0;
    for (std::size_t pane = 1; pane < scene.shownPanes().size(); ++pane) {
        gap = std::max(gap, differenceOf(paneAt(0), paneAt(pane)).largest);
    }
    return gap;
}

/// Gives `frame` the picture in the back buffer.
Frame FrameMaker::handOver(Frame frame)
{
    if (!hasMoreToDo() && m_request.stage.scene.columnCount() > 1 &&
        std::ranges::any_of(m_request.stage.materials, lacksPlainHighlight)) {
        frame.gapBetweenPanes = measureGapBetweenPanes();
    }
    if (m_transfer == FrameTransfer::Texture) {
        frame.texture = m_pool->shareBackBuffer();
    } else {
        frame.image = m_pool->backBuffer().read(QImage::Format_RGB32);
    }
    for (const Pane& pane : m_request.stage.scene.shownPanes()) {
        frame.shaderErrors << m_renderer.shaderError(m_request.stage, pane);
    }
    frame.request = m_request.number;
    frame.gain = m_request.stage.scene.gain;
    frame.isFinal = !hasMoreToDo();
    return frame;
}

Frame FrameMaker::giveUp()
{
    stop();
    return Frame::failed(m_request.number);
}

} // namespace burnish
