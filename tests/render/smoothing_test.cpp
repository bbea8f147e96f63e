#include "tests/render/studio.h"
#include "tests/support/ray_caster.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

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
            if (const int corner = row * (side + 1) + column + 1; row > 0 && column > 0) {
                text += QString("f %1 %2 %3 %4\n")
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

} // namespace

class SmoothingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// Any other number of samples is drawn in full, so 32 of them are the measure.
    static void aLargeMeshIsSmoothedAsWellFromFewTriangles()
    {
        const Scratch scratch;
        Stage stage = opened(scratch.write("waves.obj", wavyGrid(240))).stage;
        stage.scene.panes = {paneFor("blinn-phong"), paneFor("gouraud")};
        stage.scene.layout = Layout::Wipe;
        stage.scene.camera.position = {0, 2.5, 1};
        stage.materials.edit(0).shininess = 300;
        Studio studio;
        const QImage smoothed = studio.draw(stage, {400, 300}, defaultSamples);
        const std::size_t drawn = studio.renderer().counts().triangles;
        const QImage wanted = studio.draw(stage, {400, 300}, 32);

        QCOMPARE_LT(drawn, (studio.renderer().counts().triangles - drawn) / 4);
        QCOMPARE_LT(shareOfWrongPixels(smoothed, wanted, 2), 0.01);
        QCOMPARE(shareOfWrongPixels(smoothed, wanted, 24), 0);
    }
};

BURNISH_SUITE(SmoothingTest);

} // namespace burnish::test

#include "smoothing_test.moc"
