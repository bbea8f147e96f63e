#pragma once

#include "core/render/live/frame.h"
#include "core/render/renderer.h"

#include <chrono>
#include <future>

namespace burnish {

class FramePool;

/// Makes ever better frames of a request: at once a quick one, then one of the full mesh if that was not, and last a
/// smooth one. A proxy mesh is used only for a mesh that has been measured to be slow.
class FrameMaker {
public:
    static constexpr std::size_t proxyTriangles = 20'000;

    /// A mesh is slow if one drawing of it takes more than `frameTime`.
    FrameMaker(Renderer& renderer, FrameTransfer transfer,
               std::chrono::milliseconds frameTime = std::chrono::milliseconds(30));
    ~FrameMaker();
    Q_DISABLE_COPY_MOVE(FrameMaker)

    /// Makes the quick frame. A failure is told in the frame, here and in `refine`.
    Frame begin(FrameRequest request);

    /// Does a step toward the next frame. If `progress` breaks it off, the next call goes on with it.
    std::optional<Frame> refine(const Progress& progress);
    bool hasMoreToDo() const { return m_next != Step::None; }
    void stop() { m_next = Step::None; }

    /// For when something else has used the renderer's samples.
    void startSmoothingAnew() { m_samplesDrawn = 0; }

    /// As Renderer::outline, and as quick as a quick frame.
    QImage outline(const Stage& stage, QSize paneSize, int width, const TriangleSet& faces = {});

private:
    using Clock = std::chrono::steady_clock;

    enum class Step { None, ExactFrame, StartSmoothing, Smoothing };

    bool couldHaveProxy() const;
    bool showsDifference() const { return m_request.stage.scene.shownLayout() == Layout::Difference; }

    /// Starts to make the proxy mesh on another thread, unless that has been done.
    void prepareProxy();
    std::shared_ptr<const Model> proxy();
    Detail drawAtOnce(const Sample& sample);
    Detail drawQuickly();
    Frame drawExactly(const Progress& progress);

    /// Returns whether an automatic gain has changed.
    bool refitGain(const Difference& difference);

    void startSmoothing();
    std::optional<Frame> addSmoothingSample(const Progress& progress);
    int measureGapBetweenPanes();
    Frame handOver(Frame frame);
    Frame giveUp();

    Renderer& m_renderer;
    FrameTransfer m_transfer;
    std::chrono::milliseconds m_frameTime;
    std::unique_ptr<FramePool> m_pool;
    FrameRequest m_request;
    std::shared_future<std::shared_ptr<const Model>> m_proxy;
    bool m_isSlow = false;

    Step m_next = Step::None;
    std::vector<QRect> m_tilesLeft; ///< The last is being smoothed.
    int m_samplesDrawn = 0;         ///< Of that tile.
    DifferenceSums m_sums;
    double m_fittedGain = 1;
    Clock::duration m_sampleTime{0};
    Clock::duration m_quickestSample{0};
};

} // namespace burnish
