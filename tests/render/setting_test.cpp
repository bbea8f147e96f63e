#include "core/analysis/equation_text.h"
#include "core/analysis/material_match.h"
#include "core/analysis/probe_report.h"
#include "core/assets/environment_files.h"
#include "core/lighting/panorama.h"
#include "core/render/live/frame_maker.h"
#include "tests/render/studio.h"
#include "tests/support/ray_caster.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

void surround(Stage& stage, const QString& file)
{
    Report report;
    stage.scene.environment.file = file;
    loadEnvironment(stage, report);
}

QString skyPicture()
{
    return sourcePath("tests/cases/lighting/assets/sky.png");
}

/// A floor from (0, 0) to (1, 1) seen from above, and a tile to its left, half a unit above it and out of sight.
Stage floorUnderTile()
{
    Stage stage =
        stageOfObj(squareVertices + squareFace + "v -0.5 0 0.5\nv 0 0 0.5\nv 0 1 0.5\nv -0.5 1 0.5\nf 5 6 7 8\n");
    stage.scene.lights = {{.direction = {1, 0, -1}, .shadow = true}};
    return stage;
}

} // namespace

/// Reflections, shadows, backgrounds and the ground.
class SettingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void reflectsAsThePageSaysUnderRandomSwitches()
    {
        constexpr QSize size(72, 60);
        Chance chance(8);
        for (int round = 0; round < 24; round += 2) {
            Stage stage = randomStage(chance, round % 4 == 0 ? 0 : 1);
            surround(stage, skyPicture());
            stage.scene.environment.rotation = chance.between(-400, 400);
            stage.scene.environment.intensity = chance.between(0.2, 1.5);
            Material& material = stage.materials.edit(0);
            material.reflectivity = chance.between(0.2, 1);
            material.reflectionFresnel = chance.between(0, 1);
            material.reflectionFresnelPower = chance.between(0.5, 3);
            const QImage picture = m_studio.draw(stage, size);
            QCOMPARE_LE(shareOfWrongPixels(picture, castRays(stage, size, Equation::Reference)), 0.01);
        }
    }

    void theProbeFollowsBlurGlassAndTheBackground()
    {
        constexpr QSize size(64, 64);
        Chance chance(9);
        for (int round = 0; round < 8; ++round) {
            Stage stage = opened("builtin:sphere").stage.drawn();
            stage.scene = withSettingOf(stage.scene, editorStudio());
            stage.scene.lights.front().shadow = false;
            stage.scene.backgroundKind = round % 2 == 0 ? BackgroundKind::Gradient : BackgroundKind::Panorama;
            stage.scene.panes = {paneFor(round % 3 == 0 ? "threejs" : "blinn-phong")};
            stage.scene.term = round == 5 ? Term::Reflection : Term::All;
            surround(stage, skyPicture());
            stage.materials.edit(0) = {.reflectivity = 0.8,
                                       .reflectionFresnel = 0.5,
                                       .reflectionBlur = round / 7.0,
                                       .opacity = round < 4 ? 1.0 : 0.0,
                                       .specularOverAlpha = true};
            const QImage picture = m_studio.draw(stage, size);
            for (int point = 0; point < 12; ++point) {
                const QPoint pixel(chance.below(64), chance.below(64));
                COMPARE_NEAR(probePixel(m_studio.renderer(), m_picker, stage, size, pixel).panes.at(0).color,
                             colorAt(picture, pixel.x(), pixel.y()), 2.0 / 255);
            }
        }
    }

    /// The mean of a direction's height under a bell curve of deviation s is coth(1/s²) − s² of that of its axis.
    static void aBlurAveragesLightOverTheSphere()
    {
        const Panorama panorama(Panorama::levelOf({512, 256}, [](glm::vec2 uv) {
            return equation::encodeSrgb(glm::vec3(0.5F + 0.5F * Panorama::directionAt(uv).y));
        }));
        const glm::vec2 uv(0.3, 0.75);
        const double deviation = glm::radians(20.0);
        const double shrinking = 1 / std::tanh(1 / (deviation * deviation)) - deviation * deviation;
        COMPARE_NEAR(panorama.at(uv, 0.8F, true), 0.5 + 0.5 * shrinking * std::sqrt(0.5), 0.005);
        COMPARE_NEAR(panorama.at(uv, 0, true), 0.5 + 0.5 * std::sqrt(0.5), 0.001);
    }

    void aShadowFallsWhereTheGeometrySaysAtAnyScale()
    {
        for (const double distance : {0.0, 0.9, 4.0, 1e4, 1e9}) {
            Stage stage = floorUnderTile();
            stage.scene.ambient = Color(0);
            if (Light& light = stage.scene.lights.front(); distance > 0) {
                light.type = LightType::Point;
                light.position = glm::dvec3(0.5 - distance, 0.5, distance); // The tile's edge still falls on x = 0.5.
            }
            const QImage picture = m_studio.draw(stage, {100, 100});
            QCOMPARE(colorAt(picture, 48, 50), Color(0));
            COMPARE_NEAR(colorAt(picture, 52, 50), std::sqrt(0.5), 0.02);
            const Probe probe = probePixel(m_studio.renderer(), m_picker, stage, {100, 100}, {48, 50});
            QVERIFY(probe.panes.at(0).lights.at(0).isInShadow);
            VERIFY_CONTAINS(probeAsText(probe), "in shadow");
            VERIFY_CONTAINS(probeAsJson(probe), R"("in_shadow": true)");
        }
    }

    void eachOfManyLightsHasItsOwnShadowAndPerVertexPanesNone()
    {
        Stage stage = floorUnderTile();
        Light light = stage.scene.lights.front();
        light.intensity = 0.1;
        stage.scene.lights.assign(10, light);
        stage.scene.lights[3].shadow = false;
        stage.scene.lights[7].direction = {-1, 0, -1};
        COMPARE_NEAR(colorAt(m_studio.draw(stage), 16, 32), 0.2 * std::sqrt(0.5), 0.01);
        stage.scene.panes = {paneFor("gouraud")};
        COMPARE_NEAR(colorAt(m_studio.draw(stage), 16, 32), std::sqrt(0.5), 0.01);
    }

    void aShadowMapIsKeptUntilItsLightMoves()
    {
        Stage stage = opened("builtin:sphere").stage.drawn();
        stage.scene = withSettingOf(stage.scene, editorStudio());
        surround(stage, skyPicture());
        const std::size_t triangles = stage.model->mesh.triangleCount();
        FrameMaker frames(m_studio.renderer(), FrameTransfer::Image, std::chrono::hours(1));
        const auto drawnForFrame = [&] {
            const std::size_t before = m_studio.renderer().counts().triangles;
            frames.begin({stage, {80, 60}});
            return m_studio.renderer().counts().triangles - before;
        };
        QCOMPARE(drawnForFrame(), 2 * triangles);
        stage.materials.edit(0).reflectivity = 0.5;
        stage.materials.edit(0).reflectionBlur = 0.5;
        stage.scene.lights.front().intensity = 2;
        stage.scene.environment.rotation = 30;
        QCOMPARE(drawnForFrame(), 0U);
        stage.scene.camera.position = glm::dvec3(2, 1, 3);
        QCOMPARE(drawnForFrame(), triangles);
        stage.scene.lights.front().position.x -= 0.5;
        QCOMPARE(drawnForFrame(), triangles);
    }

    void aGradientRunsFromTheBottomToTheTop()
    {
        Stage stage = squareStage();
        stage.materials.edit(0).opacity = 0;
        stage.scene.backgroundKind = BackgroundKind::Gradient;
        stage.scene.background = {1, 0, 0};
        stage.scene.backgroundTop = {0, 0, 1};
        const QImage picture = m_studio.draw(stage, {10, 2400}); // So tall a picture is drawn in two tiles.
        for (const int row : {0, 600, 1199, 1200, 2399}) {
            const double down = (row + 0.5) / 2400;
            COMPARE_NEAR(colorAt(picture, 5, row), Color(down, 0, 1 - down), 1.01 / 255);
        }
    }

    void theEnvironmentBehindTheModelIsWhatTheCameraFaces()
    {
        const Scratch scratch;
        Stage stage = squareStage();
        stage.materials.edit(0).opacity = 0;
        stage.scene.backgroundKind = BackgroundKind::Panorama;
        // The camera looks along −z, which is a quarter of the picture's width from its left edge.
        surround(stage, scratch.writeImage("sky.png", stripes({Qt::red, Qt::blue})));
        COMPARE_NEAR(m_studio.centreOf(stage), Color(1, 0, 0), 0.005);
        stage.scene.environment = {stage.scene.environment.file, 180, 0.5};
        COMPARE_NEAR(m_studio.centreOf(stage), Color(0, 0, 0.5), 0.005);
    }

    void theGroundShadowStaysInATransparentPicture()
    {
        Stage stage = opened("builtin:sphere").stage.drawn();
        stage.scene.groundShadow = 1;
        stage.scene.camera.position = glm::dvec3(0, 6, 0.01);
        stage.materials.edit(0).opacity = 0;
        const auto alphas = [&] { return renderPicture(m_studio.renderer(), stage, {{65, 65}, 1, true}); };
        const QImage above = alphas();
        QCOMPARE_GE(above.pixelColor(32, 32).alpha(), 230);
        QCOMPARE(above.pixelColor(32, 32).value(), 0);
        for (int column = 32; column < 64; ++column) {
            QCOMPARE_LE(above.pixelColor(column + 1, 32).alpha(), above.pixelColor(column, 32).alpha());
        }
        QCOMPARE(above.pixelColor(64, 32).alpha(), 0);
        stage.scene.camera.position = glm::dvec3(0, -6, 0.01);
        QCOMPARE(alphas().pixelColor(32, 32).alpha(), 0);
    }

    /// With no highlight to go by, a reflection of k·Ks is matched by one of that much that is added as it is.
    void matchFitsTheReflectivity()
    {
        Stage stage = opened("builtin:sphere").stage.drawn();
        surround(stage, skyPicture());
        stage.scene.lights = {{.specular = Color(0)}};
        stage.materials.edit(0) = {.diffuse = Color(0.3), .specular = Color(0.5), .reflectivity = 0.8};
        stage.scene.panes = {paneFor("phong"), paneFor("phong")};
        stage.scene.panes[1].reflection = Reflection::Add;
        const MaterialMatch match = matchMaterial(m_studio.renderer(), stage, 0, 1, {64, 64}, {});
        COMPARE_NEAR(match.materials.at(0).reflectivity, 0.4, 0.02);
    }

    static void theEquationShowsTheReflectionOnlyWhereThereIsOne()
    {
        Stage stage = floorUnderTile();
        const Material mirror{.reflectivity = 0.25};
        const auto textFor = [&](const Pane& pane) { return equationOf(stage, pane, mirror, pane, mirror, {}); };
        QVERIFY(!textFor(paneFor("phong")).formula.contains("<i>W</i>"));
        VERIFY_CONTAINS(textFor(paneFor("phong")).remarks, "in shadow");
        surround(stage, skyPicture());
        VERIFY_CONTAINS(textFor(paneFor("threejs")).formula, "mix(1, <i>W</i>");
        VERIFY_CONTAINS(textFor(paneFor("phong")).numbers, "0.25");
        VERIFY_CONTAINS(textFor(paneFor("rviz")).remarks, "headlight");
    }

private:
    Studio m_studio;
    Picker m_picker;
};

BURNISH_SUITE(SettingTest);

} // namespace burnish::test

#include "setting_test.moc"
