#include "core/base/progress.h"
#include "core/render/software/tuning.h"
#include "tests/render/studio.h"
#include "tests/support/ray_caster.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QScopeGuard>

namespace burnish::test {
namespace {

/// A sheet of `side` by `side` squares, whose waves hide parts of each other.
QByteArray wavyGrid(int side)
{
    QByteArray text;
    for (int row = 0; row <= side; ++row) {
        for (int column = 0; column <= side; ++column) {
            text +=
                QString("v %1 %2 %3\n").arg(column).arg(0.15 * side * std::sin(9.0 * row / side)).arg(row).toLatin1();
            text += "vt " + QByteArray::number(1.0 * column / side) + '\n';
            if (const int corner = row * (side + 1) + column + 1; row > 0 && column > 0) {
                text += QString("f %1/%1 %2/%2 %3/%3 %4/%4\n")
                            .arg(corner)
                            .arg(corner - side - 1)
                            .arg(corner - side - 2)
                            .arg(corner - 1)
                            .toLatin1();
            }
        }
    }
    return text;
}

Stage stageOfWaves()
{
    Stage stage = opened(Scratch().write("waves.obj", wavyGrid(240))).stage.drawn();
    stage.scene.panes = {paneFor("blinn-phong"), paneFor("gouraud")};
    stage.scene.layout = Layout::Wipe;
    stage.scene.camera.position = {0, 2.5, 1};
    stage.materials.edit(0).shininess = 300;
    return stage;
}

/// Splinters of all sizes up to a tenth of the model, which cut through each other, and of which some coincide.
Stage stageOfSplinters()
{
    Chance chance(3);
    QByteArray text;
    for (int triangle = 0; triangle < 110'000; ++triangle) {
        const glm::dvec3 centre = chance.vector(-1, 1);
        const glm::dvec3 along = chance.direction() * chance.between(0, 0.2);
        for (const glm::dvec3& corner :
             {centre, centre + along, centre + chance.direction() * std::pow(chance.between(0, 0.4), 2)}) {
            text += QString("v %1 %2 %3\n").arg(corner.x).arg(corner.y).arg(corner.z).toLatin1();
        }
        text += triangle % 10 == 0 ? "f -1 -2 -3\nf -3 -2 -1\n" : "f -1 -2 -3\n";
    }
    return opened(Scratch().write("splinters.obj", text)).stage.drawn();
}

} // namespace

class SmoothingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void tuningIsOffOnAGpuUnlessItIsAskedFor()
    {
        const auto restore =
            qScopeGuard([before = qgetenv("BURNISH_SOFTWARE_TUNING")] { qputenv("BURNISH_SOFTWARE_TUNING", before); });
        qunsetenv("BURNISH_SOFTWARE_TUNING");
        QVERIFY(isTunedFor("llvmpipe (LLVM 15.0.6, 256 bits)"));
        QVERIFY(!isTunedFor("NVIDIA GeForce RTX 3060/PCIe/SSE2"));
        qputenv("BURNISH_SOFTWARE_TUNING", "0");
        QVERIFY(!isTunedFor("llvmpipe (LLVM 15.0.6, 256 bits)"));
        qputenv("BURNISH_SOFTWARE_TUNING", "1");
        QVERIFY(isTunedFor("NVIDIA GeForce RTX 3060/PCIe/SSE2"));
    }

    /// The measure is 32 samples of the whole mesh.
    static void aLargeMeshIsSmoothedAsWellFromFewTriangles()
    {
        const Stage stage = stageOfWaves();
        Renderer culling(true);
        Renderer plain(false);
        const QImage smoothed = renderPicture(culling, stage, {{400, 300}, defaultSamples});
        const QImage wanted = renderPicture(plain, stage, {{400, 300}, 32});

        QCOMPARE_LT(culling.counts().triangles, plain.counts().triangles / 8);
        QCOMPARE_LT(shareOfWrongPixels(smoothed, wanted, 2), 0.01);
        QCOMPARE(shareOfWrongPixels(smoothed, wanted, 24), 0);
    }

    /// The camera is far off or among the waves, on either side, and some of the views show holes or no back faces.
    static void cullingChangesNoPixel()
    {
        const Stage waves = stageOfWaves();
        Renderer culling(true);
        Renderer plain(false);
        Chance chance(5);
        for (int round = 0; round < 12; ++round) {
            Stage stage = waves;
            stage.scene.camera.position = chance.direction() * std::array{3.0, 1.2, 0.2}.at(round % 3);
            stage.scene.camera.projection = round % 4 == 3 ? Projection::Orthographic : Projection::Perspective;
            stage.scene.panes.front().cull = chance.coin();
            if (round % 2 == 1) {
                stage.materials.edit(0).alphaCutoff = 0.5;
                giveMap(stage, MapSlot::Opacity, stripes({Qt::white, Qt::black, Qt::white})).scale = {9, 1};
            }
            const PictureOptions options{{161, 120}, 1 + round % 2};
            QCOMPARE(renderPicture(culling, stage, options), renderPicture(plain, stage, options));
        }
        QCOMPARE_LT(culling.counts().triangles, plain.counts().triangles / 4);
    }

    static void cullingLeavesOutHiddenSplintersAndNoOthers()
    {
        Stage stage = stageOfSplinters();
        Renderer culling(true);
        Renderer plain(false);
        for (const Projection projection : {Projection::Perspective, Projection::Orthographic}) {
            stage.scene.camera.projection = projection;
            const PictureOptions options{{400, 400}, 2};
            QCOMPARE(renderPicture(culling, stage, options), renderPicture(plain, stage, options));
        }
        QCOMPARE_LT(culling.counts().triangles, plain.counts().triangles / 2);
    }

    static void cullingThatIsBrokenOffGoesOn()
    {
        Stage stage = stageOfWaves();
        stage.scene.layout = Layout::Single;
        Renderer culling(true);
        Renderer plain(false);
        int breaks = 0;
        for (bool isDone = false; !isDone && breaks < 1000;) {
            try {
                culling.drawSample(stage, {{200, 150}}, {.progress = {[] { throw Cancelled(); }}});
                isDone = true;
            } catch (const Cancelled&) {
                ++breaks;
            }
        }
        plain.drawSample(stage, {{200, 150}});
        QCOMPARE_GE(breaks, 3);
        QCOMPARE(culling.read(0, Color(0), Renderer::Alpha::Opaque), plain.read(0, Color(0), Renderer::Alpha::Opaque));
    }

private:
    HeadlessContext m_context;
};

BURNISH_SUITE(SmoothingTest);

} // namespace burnish::test

#include "smoothing_test.moc"
