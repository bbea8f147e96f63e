#include "core/render/live/frame_maker.h"
#include "tests/render/studio.h"
#include "tests/support/chance.h"
#include "tests/support/gl_hook.h"
#include "tests/support/gl_spies.h"
#include "tests/support/ray_caster.h"
#include "tests/support/samples.h"
#include "tests/support/suite.h"

#include <QPainter>

namespace burnish::test {
namespace {

// With these, what counts as slow does not depend on the machine.
constexpr std::chrono::milliseconds neverQuickEnough(-1);
constexpr std::chrono::hours alwaysQuickEnough(24);

constexpr QSize frameSize(160, 120);
constexpr int gridSide = 250;
constexpr std::size_t gridTriangles = std::size_t{2} * gridSide * gridSide;

Frame lastFrameOf(
    FrameMaker& frames, const std::function<void()>& checkpoint = [] {})
{
    Frame last;
    while (frames.hasMoreToDo()) {
        try {
            last = frames.refine({checkpoint}).value_or(last);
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

    void aQuickMeshGetsNoProxy()
    {
        FrameMaker frames(m_studio.renderer(), FrameTransfer::Image, alwaysQuickEnough);
        QCOMPARE(frames.begin({m_stage, frameSize}).detail, Detail::Full);
    }

    void uploadingAMeshDoesNotCountAsDrawingIt()
    {
        Renderer untuned(false);
        GLsizeiptr uploaded = 0;
        const GlHook<glBufferData> count([&](GLenum target, GLsizeiptr size, const void* data, GLenum usage) {
            uploaded += size;
            GlHook<glBufferData>::real(target, size, data, usage);
        });
        untuned.upload(m_stage);
        const GLsizeiptr beforehand = std::exchange(uploaded, 0);
        FrameMaker(untuned, FrameTransfer::Image, alwaysQuickEnough).begin({m_stage, frameSize});
        QVERIFY(beforehand > GLsizeiptr{gridTriangles} * 12);
        QVERIFY(uploaded < beforehand / 100);
    }

    void aSlowMeshMovesAsItsProxyAndRestsAsItself()
    {
        FrameMaker frames(m_studio.renderer(), FrameTransfer::Image, neverQuickEnough);
        rest(frames);
        m_stage.scene.camera.position = glm::dvec3(-1, 1, 3);
        Frame quick;
        QVERIFY(trianglesFor(frames, &quick) < gridTriangles / 4);
        QCOMPARE(quick.detail, Detail::Proxy);
        QVERIFY(!quick.isFinal);

        const Frame last = lastFrameOf(frames);
        QVERIFY(last.isFinal);
        QCOMPARE(last.detail, Detail::Full);
        QCOMPARE(shareOfWrongPixels(last.image, m_studio.draw(m_stage, frameSize, defaultSamples), 0), 0);
        QVERIFY(shareOfWrongPixels(quick.image, last.image) < 0.05);
    }

    void aDraggedLightCastsTheProxysShadowAndRestsWithTheFullOne()
    {
        m_stage.scene.lights[0].shadow = true;
        FrameMaker frames(m_studio.renderer(), FrameTransfer::Image, neverQuickEnough);
        rest(frames);
        m_stage.scene.lights[0].direction = glm::dvec3(1, 0, -1);
        Frame quick;
        const std::size_t drawn = trianglesFor(frames, &quick);
        QVERIFY(drawn > 0 && drawn < gridTriangles / 4);
        QCOMPARE(quick.detail, Detail::Proxy);

        int checkpoints = 0;
        const Frame last = lastFrameOf(frames, [&] {
            if (++checkpoints % 2 == 0) {
                throw Cancelled();
            }
        });
        QCOMPARE(shareOfWrongPixels(last.image, m_studio.draw(m_stage, frameSize, defaultSamples), 0), 0);
        QVERIFY(shareOfWrongPixels(quick.image, last.image) < 0.05);
        m_stage.materials.edit(0).shininess = 5;
        QCOMPARE(trianglesFor(frames, &quick), 0U);
        QCOMPARE(quick.detail, Detail::Full);
    }

    void anEditDrawsNoGeometryAndIsExact()
    {
        m_stage.scene = withPanes(m_stage.scene, {paneFor("phong"), paneFor("threejs")}, Layout::SideBySide);
        FrameMaker frames(m_studio.renderer(), FrameTransfer::Image, neverQuickEnough);
        rest(frames);
        const std::vector<std::function<void()>> edits{
            [&] { m_stage.materials.edit(0).diffuse = Color(0.2, 0.5, 0.7); },
            [&] { m_stage.materials.edit(0).specularIntensity = 2; }, [&] { m_stage.materials.edit(0).shininess = 5; },
            [&] { m_stage.scene.lights[0].direction = glm::dvec3(1, 0, -1); },
            [&] { m_stage.scene.lights.pop_back(); }};
        for (const auto& edit : edits) {
            edit();
            Frame quick;
            QCOMPARE(trianglesFor(frames, &quick), 0U);
            QCOMPARE(quick.detail, Detail::Full);

            QCOMPARE(shareOfWrongPixels(quick.image, drawnAfresh(), 1), 0);
            lastFrameOf(frames);
        }
    }

    /// A quick frame stores only the depth of each position.
    void aQuickFrameIsWithinALevelOfASample()
    {
        Chance chance(12);
        for (int round = 0; round < 12; ++round) {
            m_stage = randomStage(chance, round);
            m_stage.scene.panes.front().rate = Rate::Pixel;
            m_stage.materials.edit(0).opacity = 1;
            FrameMaker frames(m_studio.renderer(), FrameTransfer::Image);
            constexpr QSize size(700, 200); // So wide that only a part of it is drawn.
            QCOMPARE_LT(shareOfWrongPixels(frames.begin({m_stage, size}).image, m_studio.draw(m_stage, size), 1), 2e-4);
        }
    }

    void whatIsLitAsItIsDrawnIsEditedOnTheProxy()
    {
        for (const auto& [convention, opacity] : {std::pair("opengl", 1.0), std::pair("phong", 0.5)}) {
            m_stage.scene.panes = {paneFor(convention)};
            m_stage.materials.edit(0).opacity = opacity;
            FrameMaker frames(m_studio.renderer(), FrameTransfer::Image, neverQuickEnough);
            rest(frames);
            m_stage.materials.edit(0).shininess += 1;
            Frame quick;
            QVERIFY(trianglesFor(frames, &quick) < gridTriangles / 4);
            QCOMPARE(quick.detail, Detail::Proxy);
        }
    }

    void refinementThatGaveWayEndsInTheSamePicture()
    {
        Renderer fresh; // On a GPU, the slices of one that has drawn for a while hold all the samples at once.
        FrameMaker frames(fresh, FrameTransfer::Image, neverQuickEnough);
        frames.begin({m_stage, frameSize});
        int calls = 0;
        const Frame last = lastFrameOf(frames, [&] {
            if (++calls <= 3) {
                throw Cancelled();
            }
        });
        QVERIFY(calls >= 3);
        QCOMPARE(shareOfWrongPixels(last.image, m_studio.draw(m_stage, frameSize, defaultSamples), 0), 0);
    }

    void noStepOfAnyLayoutReadsAnythingBack()
    {
        FrameMaker frames(m_studio.renderer(), FrameTransfer::Texture);
        for (const Layout layout : {Layout::Single, Layout::SideBySide, Layout::Wipe, Layout::Difference}) {
            m_stage.scene = withPanes(m_stage.scene, {paneFor("phong"), paneFor("opengl")}, layout);
            const ReadBackCounter readBack;
            QVERIFY(frames.begin({m_stage, frameSize, true}).texture);
            m_stage.materials.edit(0).shininess += 1;
            QVERIFY(frames.begin({m_stage, frameSize, true}).texture);
            m_stage.scene.camera.position->x += 0.1;
            QVERIFY(frames.begin({m_stage, frameSize, true}).texture);
            QCOMPARE(readBack.pixels(), 0);
        }
    }

    /// The picture is wide enough for two tiles, and the model is in both.
    void theGpuFindsTheDifferenceThatTheCpuDoes()
    {
        constexpr QSize size(2100, 150);
        Stage stage = opened("builtin:knot").stage.drawn();
        stage.materials.edit(0).opacity = 0.8;
        stage.scene = withPanes(stage.scene, {paneFor("phong"), paneFor("threejs")}, Layout::Difference);
        stage.scene.autoGain = stage.scene.signedDifference = true;
        FrameMaker frames(m_studio.renderer(), FrameTransfer::Image);
        frames.begin({stage, size, true});
        const Frame last = lastFrameOf(frames);
        const Frame quick = frames.begin({stage, size, true}); // The frame starts from the gain that was fitted.

        std::array<QImage, 2> panes;
        for (std::size_t pane = 0; pane < panes.size(); ++pane) {
            panes.at(pane) = QImage(size, QImage::Format_RGBA8888);
            for (const QRect& tile : tilesOf(size)) {
                for (int sample = 0; sample < defaultSamples; ++sample) {
                    m_studio.renderer().drawSample(stage, {size, tile}, {sample, defaultSamples});
                }
                const QImage part = m_studio.renderer().read(pane, stage.scene.background, Renderer::Alpha::Coverage);
                for (int y = 0; y < part.height(); ++y) {
                    std::copy_n(part.constScanLine(y), part.bytesPerLine(),
                                panes.at(pane).scanLine(y) + qsizetype{4} * tile.x());
                }
            }
        }
        const HeatMap expected =
            heatMapOf(panes[0], panes[1], {heatMapOf(panes[0], panes[1]).difference.fittingGain(), true});
        QCOMPARE_GT(expected.difference.largest, 10);
        QCOMPARE(last.difference, expected.difference);
        QCOMPARE(last.image, expected.picture.convertToFormat(QImage::Format_RGB32));
        QCOMPARE_LT(shareOfWrongPixels(quick.image, last.image, 8), 0.01);
    }

    static void aWipeAt4kTakesAtMost500MegabytesOfTextures()
    {
        constexpr QSize size(3840, 2160);
        Stage stage = squareStage(); // The worst case: the model fills the picture.
        stage.scene.camera.height = 0.5;
        giveMap(stage, MapSlot::Diffuse, stripes({Qt::red, Qt::white}));
        stage.scene = withPanes(stage.scene, {paneFor("phong"), paneFor("blinn-phong")}, Layout::Wipe);
        const TextureMeter textures;
        Renderer renderer;
        FrameMaker frames(renderer, FrameTransfer::Texture);
        const Frame onShow = frames.begin({stage, size, true});
        const Frame last = lastFrameOf(frames);
        QVERIFY(last.texture);
        qInfo("%.0f MB at most, and %.0f MB at rest.", textures.peakMegabytes(), textures.megabytes());
        QCOMPARE_GT(textures.megabytes(), 4e-6 * size.width() * size.height());
        QCOMPARE_LE(textures.peakMegabytes(), 500);
    }

    /// The grid is drawn over the whole pane for a quick frame, and tile by tile for a smooth one.
    void theGridRunsOnAcrossTiles()
    {
        Stage stage = opened("builtin:cube").stage.drawn();
        stage.materials.edit(0).opacity = 0;
        FrameMaker frames(m_studio.renderer(), FrameTransfer::Image);
        const Frame bare = frames.begin({stage, {2100, 200}, false});
        const Frame quick = frames.begin({stage, {2100, 200}, true});
        QCOMPARE_GT(shareOfWrongPixels(quick.image, bare.image), 0.001);
        QCOMPARE(shareOfWrongPixels(lastFrameOf(frames).image, quick.image, 1), 0);
    }

    /// A quick frame draws the grid only where it can reach, and a smooth one everywhere.
    void theGridIsWholeFromAnyPlace()
    {
        Stage stage = opened("builtin:cube").stage.drawn();
        stage.materials.edit(0).opacity = 0;
        FrameMaker frames(m_studio.renderer(), FrameTransfer::Image);
        Chance chance(1);
        for (int place = 0; place < 24; ++place) {
            stage.scene.camera.projection = place % 4 == 0 ? Projection::Orthographic : Projection::Perspective;
            stage.scene.camera.position = chance.direction() * std::exp(chance.between(-1, 3));
            const Frame quick = frames.begin({stage, frameSize, true});
            QCOMPARE(shareOfWrongPixels(lastFrameOf(frames).image, quick.image, 1), 0);
        }
    }

private:
    /// The panes side by side, each from a renderer that has nothing stored.
    QImage drawnAfresh() const
    {
        const int columns = m_stage.scene.columnCount();
        QImage row(columns * frameSize.width(), frameSize.height(), QImage::Format_RGB32);
        QPainter painter(&row);
        for (int column = 0; column < columns; ++column) {
            Renderer fresh;
            painter.drawImage(column * frameSize.width(), 0,
                              renderPicture(fresh, m_stage.seenIn(m_stage.scene.panes[column]), {frameSize, 1}));
        }
        return row;
    }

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
    const Stage m_grid = opened(Scratch().write("grid.ply", gridPly(gridSide))).stage.drawn();
    Stage m_stage;
};

BURNISH_SUITE(FramesTest);

} // namespace burnish::test

#include "frames_test.moc"
