#include "core/render/live/frame_maker.h"

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/base/text.h"
#include "core/mesh/stand_in.h"

#include <QScopeGuard>

namespace burnish {

Frame FrameMaker::begin(Order order)
{
    if (order.stage.model != m_order.stage.model) {
        m_standIn.reset();
        m_isSlow = false;
    }
    m_order = std::move(order);
    m_isUnderWay = true;
    m_samplesDrawn = 0;
    m_sampleTime = {};
    return attempt([this] { return drawQuickly(); });
}

std::optional<Frame> FrameMaker::refine(const Checkpoint& checkpoint)
{
    const Frame frame = attempt([&] {
        return m_detail == Detail::StandIn ? drawAtOnce({.checkpoint = checkpoint}) : addSmoothingSample(checkpoint);
    });
    return frame.picture.isNull() && !frame.isFinal ? std::nullopt : std::optional(frame);
}

QImage FrameMaker::coverage(const Stage& stage, QSize paneSize)
{
    return m_renderer.coverage(stage, paneSize, stage.model == m_order.stage.model ? standIn() : nullptr);
}

bool FrameMaker::couldHaveStandIn() const
{
    return m_order.stage.model->mesh.triangleCount() > 2 * standInTriangles;
}

std::shared_ptr<const Model> FrameMaker::standIn()
{
    if (m_isSlow && !m_standIn) {
        m_standIn = std::make_shared<const Model>(Model{standInFor(m_order.stage.model->mesh, standInTriangles)});
    }
    return m_isSlow ? m_standIn : nullptr;
}

Presentation FrameMaker::drawAtOnce(const Sample& sample)
{
    return m_renderer.drawAtOnce(m_order.stage, m_order.paneSize, m_order.withGrid, sample);
}

Presentation FrameMaker::drawQuickly()
{
    if (!m_isSlow && couldHaveStandIn()) {
        const auto giveUpIfSlow = [deadline = Clock::now() + m_frameTime] {
            if (Clock::now() > deadline) {
                throw Cancelled();
            }
        };
        try {
            return drawAtOnce({.checkpoint = giveUpIfSlow});
        } catch (const Cancelled&) {
            m_isSlow = true;
        }
    }
    return drawAtOnce({.standIn = standIn()});
}

/// Only the last gives a picture.
Presentation FrameMaker::addSmoothingSample(const Checkpoint& checkpoint)
{
    {
        const auto addTime = qScopeGuard([this, start = Clock::now()] { m_sampleTime += Clock::now() - start; });
        m_renderer.drawSample(m_order.stage, {m_order.paneSize},
                              {.index = m_samplesDrawn, .count = defaultSamples, .checkpoint = checkpoint});
        Renderer::finish();
    }
    // Each sample draws what a step of an orbit would. The quickest is free of one-off costs, such as compiling.
    m_quickestSample = m_samplesDrawn == 0 ? m_sampleTime : std::min(m_quickestSample, m_sampleTime);
    m_sampleTime = {};
    m_isSlow = couldHaveStandIn() && m_quickestSample > m_frameTime;
    m_isUnderWay = ++m_samplesDrawn < defaultSamples;
    return m_isUnderWay ? Presentation() : m_renderer.present(m_order.stage, m_order.withGrid);
}

Frame FrameMaker::attempt(const std::function<Presentation()>& draw)
{
    Frame frame;
    try {
        frame = {draw()};
    } catch (const Error& error) {
        frame.failure = error.message();
    } catch (const std::bad_alloc&) {
        frame.failure = tr("There is not enough memory to draw this model.");
    }
    m_isUnderWay = m_isUnderWay && frame.failure.isEmpty();
    m_detail = frame.detail;
    frame.order = m_order.number;
    frame.isFinal = !m_isUnderWay;
    return frame;
}

} // namespace burnish
