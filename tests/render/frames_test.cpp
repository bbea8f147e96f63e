#include "core/render/live/frame_maker.h"
#include "tests/render/studio.h"
#include "tests/support/ray_caster.h"
#include "tests/support/samples.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

// With these, what counts as slow does not depend on the machine.
constexpr std::chrono::milliseconds neverQuickEnough(-1);
constexpr std::chrono::hours alwaysQuickEnough(24);

constexpr QSize frameSize(160, 120);
constexpr int gridSide = 250;
constexpr std::size_t gridTriangles = std::size_t{2} * gridSide * gridSide;

Frame lastFrameOf(
    FrameMaker& frames, const Checkpoint& checkpoint = [] {})
{
    Frame last;
    while (frames.hasMoreToDo()) {
        try {
            last = frames.refine(checkpoint).value_or(last);
        } catch (const Cancelled&) {
            continue;
        }
    }
    return last;
}

} // namespace

class FramesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void init()
    {
        m_stage = m_grid;
        m_stage.scene.camera.position = glm::dvec3(1, 1, 3);
    }

    void aQuickMeshGetsNoStandIn()
    {
        FrameMaker frames(m_studio.renderer(), alwaysQuickEnough);
        QCOMPARE(frames.begin({m_stage, frameSize}).detail, Detail::Full);
    }

    void aSlowMeshMovesAsItsStandInAndRestsAsItself()
    {
        FrameMaker frames(m_studio.renderer(), neverQuickEnough);
        rest(frames);
        m_stage.scene.camera.position = glm::dvec3(-1, 1, 3);
        Frame quick;
        QVERIFY(trianglesFor(frames, &quick) < gridTriangles / 4);
        QCOMPARE(quick.detail, Detail::StandIn);
        QVERIFY(!quick.isFinal);

        const Frame last = lastFrameOf(frames);
        QVERIFY(last.isFinal);
        QCOMPARE(last.detail, Detail::Full);
        QCOMPARE(shareOfWrongPixels(last.picture, m_studio.draw(m_stage, frameSize, defaultSamples), 0), 0);
        QVERIFY(shareOfWrongPixels(quick.picture, last.picture) < 0.05);
    }

    void anEditDrawsNoGeometryAndIsExact()
    {
        m_stage.scene = withPanes(m_stage.scene, {paneFor("phong"), paneFor("threejs")}, Layout::SideBySide);
        FrameMaker frames(m_studio.renderer(), neverQuickEnough);
        rest(frames);
        const std::vector<std::function<void()>> edits{
            [&] { m_stage.materials[0].diffuse = Color(0.2, 0.5, 0.7); },
            [&] { m_stage.materials[0].specularIntensity = 2; }, [&] { m_stage.materials[0].shininess = 5; },
            [&] { m_stage.scene.lights[0].direction = glm::dvec3(1, 0, -1); },
            [&] { m_stage.scene.lights.pop_back(); }};
        for (const auto& edit : edits) {
            edit();
            Frame quick;
            QCOMPARE(trianglesFor(frames, &quick), 0U);
            QCOMPARE(quick.detail, Detail::Full);

            m_studio.renderer().drawSample(m_stage, {frameSize});
            QCOMPARE(shareOfWrongPixels(quick.picture, m_studio.renderer().present(m_stage, false).picture, 1), 0);
            lastFrameOf(frames);
        }
    }

    void whatIsLitAsItIsDrawnIsEditedOnTheStandIn()
    {
        for (const auto& [convention, opacity] : {std::pair("opengl", 1.0), std::pair("phong", 0.5)}) {
            m_stage.scene.panes = {paneFor(convention)};
            m_stage.materials[0].opacity = opacity;
            FrameMaker frames(m_studio.renderer(), neverQuickEnough);
            rest(frames);
            m_stage.materials[0].shininess += 1;
            Frame quick;
            QVERIFY(trianglesFor(frames, &quick) < gridTriangles / 4);
            QCOMPARE(quick.detail, Detail::StandIn);
        }
    }

    void refinementThatGaveWayEndsInTheSamePicture()
    {
        FrameMaker frames(m_studio.renderer(), neverQuickEnough);
        frames.begin({m_stage, frameSize});
        int calls = 0;
        const Frame last = lastFrameOf(frames, [&] {
            if (++calls <= 3) {
                throw Cancelled();
            }
        });
        QVERIFY(calls >= 3);
        QCOMPARE(shareOfWrongPixels(last.picture, m_studio.draw(m_stage, frameSize, defaultSamples), 0), 0);
    }

private:
    void rest(FrameMaker& frames) const
    {
        frames.begin({m_stage, frameSize});
        lastFrameOf(frames);
    }

    /// How many the quick frame draws.
    std::size_t trianglesFor(FrameMaker& frames, Frame* quick)
    {
        const std::size_t before = m_studio.renderer().counts().triangles;
        *quick = frames.begin({m_stage, frameSize});
        return m_studio.renderer().counts().triangles - before;
    }

    Studio m_studio;
    const Stage m_grid = opened(Scratch().write("grid.ply", gridPly(gridSide))).stage;
    Stage m_stage;
};

BURNISH_SUITE(FramesTest);

} // namespace burnish::test

#include "frames_test.moc"
