#include "tests/render/studio.h"
#include "tests/support/ray_caster.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

/// A unit square at `depth`, in a material of its own.
QByteArray sheetAt(int depth)
{
    return QString("usemtl z%1\nv 0 0 %1\nv 1 0 %1\nv 1 1 %1\nv 0 1 %1\nf -4 -3 -2 -1\n").arg(depth).toUtf8();
}

/// The pixels that are not black.
QRect coveredArea(const QImage& picture)
{
    QRect area;
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            area |= colorAt(picture, x, y) == Color(0) ? QRect() : QRect(x, y, 1, 1);
        }
    }
    return area;
}

} // namespace

class GeometryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void cullLeavesOutWhatIsSeenFromBehind()
    {
        for (const char* convention : {"phong", "gouraud"}) {
            Stage stage = squareStage();
            stage.materials.edit(0).emissive = Color(1);
            stage.scene.panes = {paneFor(convention)};
            stage.scene.panes[0].cull = true;
            QCOMPARE(m_studio.centreOf(stage), Color(1));
            stage.scene.camera.position->z = -5;
            QCOMPARE(m_studio.centreOf(stage), Color(0));
            stage.scene.panes[0].cull = false;
            QCOMPARE(m_studio.centreOf(stage), Color(1));
        }
    }

    void fitGivesAHalfDiagonalOfOne()
    {
        Stage stage = stageOfObj("v 100 50 7\nv 180 50 7\nv 180 110 7\nv 100 110 7\nf 1 2 3 4");
        stage.scene.fit = true;
        stage.scene.camera = {{.position = glm::dvec3(0, 0, 5), .target = glm::dvec3(0), .height = 2},
                              Projection::Orthographic};
        QCOMPARE(coveredArea(m_studio.draw(stage, {100, 100})), QRect(10, 20, 80, 60));
    }

    void upTurnsThatAxisToTheTop()
    {
        const std::array<glm::ivec3, 6> axes{{{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}}};
        for (std::size_t up = 0; up < axes.size(); ++up) {
            // A small tetrahedron that stands off along the axis.
            QByteArray text;
            for (const glm::ivec3& corner : {glm::ivec3(1, 1, 1), {1, -1, -1}, {-1, 1, -1}, {-1, -1, 1}}) {
                const glm::ivec3 at = 8 * axes[up] + corner;
                text += QString("v %1 %2 %3\n").arg(at.x).arg(at.y).arg(at.z).toUtf8();
            }
            Stage stage = stageOfObj(text + "f 1 2 3\nf 1 3 4\nf 1 4 2\nf 2 4 3");
            stage.scene.up = static_cast<Axis>(up);
            stage.scene.camera = {{.position = glm::dvec3(0, 0, 50), .target = glm::dvec3(0), .height = 20},
                                  Projection::Orthographic};
            QCOMPARE(coveredArea(m_studio.draw(stage, {100, 100})), QRect(45, 5, 10, 10));
        }
    }

    void transparentPartsAreDrawnBackToFrontOverSolidOnes()
    {
        Stage stage = stageOfObj(sheetAt(2) + sheetAt(-1) + sheetAt(1) + sheetAt(0));
        stage.materials = {{.diffuse = {1, 0, 0}, .opacity = 0.5, .unlit = true},
                           {.diffuse = Color(1), .opacity = 0.5, .unlit = true},
                           {.diffuse = {0, 1, 0}, .opacity = 0.5, .unlit = true},
                           {.diffuse = {0, 0, 1}, .unlit = true}};
        for (const char* convention : {"phong", "opengl", "threejs"}) {
            stage.scene.panes = {paneFor(convention)};
            stage.scene.camera.position->z = 5;
            COMPARE_NEAR(m_studio.centreOf(stage), Color(0.5, 0.25, 0.25), 0.003);
            stage.scene.camera.position->z = -5;
            COMPARE_NEAR(m_studio.centreOf(stage), Color(0.5, 0.5, 1), 0.003);
        }
    }

    void ofTwoFacesThatCoincideTheFrontOneShows()
    {
        for (const double opacity : {1.0, 0.5}) {
            Stage stage = stageOfObj(squareVertices + "usemtl front\nf 1 2 3 4\nusemtl back\nf 2 1 4 3\n");
            stage.materials = {{.diffuse = {1, 0, 0}, .opacity = opacity, .unlit = true},
                               {.diffuse = {0, 1, 0}, .opacity = opacity, .unlit = true}};
            stage.scene.camera.projection = Projection::Perspective;
            for (const double side : {1.0, -1.0}) {
                stage.scene.camera.position = glm::dvec3(0.9, 0.7, 0.6 * side);
                QImage expected(64, 64, QImage::Format_RGB32);
                expected.fill(side > 0 ? qRgb(qRound(255 * opacity), 0, 0) : qRgb(0, qRound(255 * opacity), 0));
                QCOMPARE(shareOfWrongPixels(m_studio.draw(stage), expected), 0);
            }
        }
    }

    void samplesGiveAnEdgeItsCoverage()
    {
        Stage stage = squareStage();
        stage.scene.camera.position->x = stage.scene.camera.target->x = 0.5 + 10.25 / 64;
        COMPARE_NEAR(colorAt(m_studio.draw(stage, {64, 64}, 1), 53, 20), 1, 0);
        COMPARE_NEAR(colorAt(m_studio.draw(stage, {64, 64}, 16), 53, 20), 0.75, 0.003);

        const QImage cutOut = renderPicture(m_studio.renderer(), stage, {{64, 64}, 16, true});
        QCOMPARE(cutOut.pixel(53, 20), qRgba(255, 255, 255, 191));
        QCOMPARE(qAlpha(cutOut.pixel(60, 20)), 0);
    }

    void tilesJoinWithoutASeam()
    {
        Stage stage = squareStage();
        stage.scene.lights = {{.type = LightType::Point, .position = {0.4, 0.5, 0.2}}};
        stage.scene.camera.height = 0.9 * 8 / 2100;
        QCOMPARE(
            shareOfWrongPixels(m_studio.draw(stage, {2100, 8}), castRays(stage, {2100, 8}, Equation::Reference), 1), 0);
    }

    void aMaterialOrLightEditDrawsNoTriangle()
    {
        Stage stage = opened("builtin:ball").stage.drawn();
        stage.scene = withPanes(stage.scene, {}, Layout::SideBySide);
        const std::size_t atStart = m_studio.renderer().counts().triangles;
        const QImage before = m_studio.draw(stage);
        stage.materials.edit(0).shininess = 3;
        stage.scene.lights[0].intensity = 2;
        QVERIFY(m_studio.draw(stage) != before);
        QCOMPARE(m_studio.renderer().counts().triangles - atStart, stage.model->mesh.triangleCount());
    }

private:
    Studio m_studio;
};

BURNISH_SUITE(GeometryTest);

} // namespace burnish::test

#include "geometry_test.moc"
