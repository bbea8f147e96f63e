#pragma once

#include "core/render/renderer.h"

#include <chrono>

namespace burnish {

/// What a window wants to show.
struct Order {
    Stage stage;
    QSize paneSize;
    bool withGrid = false;
    std::size_t number = 0;
};

struct Frame : Presentation {
    std::size_t order = 0;
    bool isFinal = false;
    QString failure; ///< If it is not empty, there is no picture.
};

/// Makes ever better frames of an order: at once a quick one, then one of the full mesh if that was not, and last a
/// smooth one. A stand-in is made and used only for a mesh that has been measured to be slow.
class FrameMaker {
public:
    static constexpr std::size_t standInTriangles = 20'000;

    /// A mesh is slow if one drawing of it takes more than `frameTime`.
    explicit FrameMaker(Renderer& renderer, std::chrono::milliseconds frameTime = std::chrono::milliseconds(30))
        : m_renderer(renderer), m_frameTime(frameTime)
    {
    }

    /// Makes the quick frame.
    Frame begin(Order order);

    /// Does a step toward the next frame. If `checkpoint` breaks it off, the next call goes on with it.
    std::optional<Frame> refine(const Checkpoint& checkpoint);
    bool hasMoreToDo() const { return m_isUnderWay; }

    /// For when something else has used the renderer's pictures.
    void startSmoothingAnew() { m_samplesDrawn = 0; }

    /// As Renderer::coverage, and as quick as a quick frame.
    QImage coverage(const Stage& stage, QSize paneSize);

private:
    using Clock = std::chrono::steady_clock;

    bool couldHaveStandIn() const;
    std::shared_ptr<const Model> standIn();
    Presentation drawAtOnce(const Sample& sample);
    Presentation drawQuickly();
    Presentation addSmoothingSample(const Checkpoint& checkpoint);
    Frame attempt(const std::function<Presentation()>& draw);

    Renderer& m_renderer;
    std::chrono::milliseconds m_frameTime;
    Order m_order;
    std::shared_ptr<const Model> m_standIn;
    bool m_isSlow = false;

    bool m_isUnderWay = false;
    Detail m_detail = Detail::Full;
    int m_samplesDrawn = 0;
    Clock::duration m_sampleTime{0};
    Clock::duration m_quickestSample{0};
};

} // namespace burnish
