#include "tests/render/studio.h"
#include "tests/support/chance.h"
#include "tests/support/direct3d_table.h"
#include "tests/support/ray_caster.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <glm/trigonometric.hpp>

namespace burnish::test {

class EquationOnGpuTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void givesDirect3dsLevels_data() { addDirect3dRows(); }
    void givesDirect3dsLevels()
    {
        QFETCH(Direct3dRow, row);
        // A triangle too small to vary stands at the point, which is the centre of a pixel in this picture.
        const QByteArray corners = QString("v %1 %3 -1\nv %2 %3 -1\nv %5 %4 -1\nf 1 2 3")
                                       .arg(row.position.x - 2e-4, 0, 'f')
                                       .arg(row.position.x + 2e-4, 0, 'f')
                                       .arg(row.position.y - 2e-4, 0, 'f')
                                       .arg(row.position.y + 2e-4, 0, 'f')
                                       .arg(row.position.x)
                                       .toUtf8();
        Stage stage = stageOfObj(corners);
        stage.materials.edit(0) = {
            .ambient = Color(0), .diffuse = Color(0), .specular = Color(1), .shininess = row.shininess};
        stage.scene.lights = {row.light};
        stage.scene.panes = {row.pane};
        stage.scene.background = {0, 0, 1};
        stage.scene.camera = {{.position = glm::dvec3(0), .target = glm::dvec3(0, 0, -1)},
                              Projection::Perspective,
                              glm::degrees(2 * std::atan(0.505))};
        const QImage picture = m_studio.draw(stage, {101, 101});
        COMPARE_NEAR(255.0 * colorAt(picture, 50 + qRound(100 * row.position.x), 50 - qRound(100 * row.position.y)),
                     row.level, 1.001);
    }

    void followsTheWrittenEquationWithAnySwitches()
    {
        Chance chance(9);
        for (int round = 0; round < 80; ++round) {
            const Stage stage = randomStage(chance, round);
            const QSize size(96, 72);
            // A few pixels lie on an edge of the model or of a cone.
            const double wrong =
                shareOfWrongPixels(m_studio.draw(stage, size), castRays(stage, size, Equation::Reference));
            QVERIFY2(wrong <= 0.002, qPrintable(QString("round %1: %2").arg(round).arg(wrong)));
        }
    }

    void noShininessGivesAStrayDarkPixel()
    {
        Stage stage = opened("builtin:knot").stage.drawn();
        stage.materials.edit(0).emissive = Color(0.2);
        stage.scene.background = Color(1);
        for (const char* convention : {"phong-ungated", "threejs", "gouraud", "opengl"}) {
            for (const double shininess : {-1e300, -40.0, -0.5, 0.0, 1e-30, 1e7, 1e300}) {
                stage.scene.panes = {paneFor(convention)};
                stage.materials.edit(0).shininess = shininess;
                const QImage picture = m_studio.draw(stage, {160, 160});
                const std::span bytes(picture.constBits(), picture.sizeInBytes());
                QCOMPARE_GE(int{std::ranges::min(bytes)}, 51);
            }
        }
    }

    void addsUpSixteenLightsAndMore()
    {
        for (const std::size_t count : {std::size_t{16}, maxLights}) {
            Stage stage = squareStage();
            stage.scene.lights.assign(count, {.color = {1, 0, 0}, .intensity = 0.6 / static_cast<double>(count - 1)});
            stage.scene.lights.back() = {.color = {0, 0.4, 0}};
            for (const char* convention : {"phong", "gouraud"}) {
                stage.scene.panes = {paneFor(convention)};
                COMPARE_NEAR(m_studio.centreOf(stage), Color(0.6, 0.4, 0), 0.002);
            }
        }
    }

private:
    Studio m_studio;
};

BURNISH_SUITE(EquationOnGpuTest);

} // namespace burnish::test

#include "equation_on_gpu_test.moc"
