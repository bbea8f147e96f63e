#include "core/analysis/lobe.h"
#include "core/analysis/probe.h"
#include "core/assets/shader_files.h"
#include "core/base/error.h"
#include "core/stage/picker.h"
#include "tests/render/studio.h"
#include "tests/support/chance.h"
#include "tests/support/ray_caster.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

QByteArray shadeReturning(const QByteArray& expression)
{
    return "vec3 shade(vec3 N, vec3 L, vec3 V, Material m) { return " + expression + "; }\n";
}

Stage shadedSquare(const QByteArray& text)
{
    const Scratch scratch;
    Stage stage = squareStage();
    stage.scene.panes = {paneForShader("own.glsl")};
    stage.shaders["own.glsl"] =
        std::make_shared<const UserShader>(UserShader::parse(readShaderText(scratch.write("own.glsl", text))));
    return stage;
}

} // namespace

class UserShaderOnGpuTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// A shader is given one colour for each light, so these have no specular colour of their own.
    void theStartingShaderDrawsAsBlinnPhongDoes()
    {
        Chance chance(19);
        for (int round = 0; round < 12; ++round) {
            Stage stage = randomStage(chance, round);
            stage.materials.edit(0).opacity = round % 3 == 0 ? 0.6 : 1;
            for (Light& light : stage.scene.lights) {
                light.specular.reset();
            }
            stage.scene.term = static_cast<Term>(round < 8 ? 0 : round - 7);
            stage.scene.panes = {paneFor("blinn-phong")};
            const QImage wanted = m_studio.draw(stage, {96, 96});
            stage.scene.panes = {paneForShader(startingShader)};
            loadShaders(stage);
            QCOMPARE(shareOfWrongPixels(m_studio.draw(stage, {96, 96}), wanted, 2), 0);
        }
    }

    void burnishAddsTheLightTheAmbientAndTheEmission()
    {
        Stage stage = shadedSquare("uniform float k = 0.5; // 0 to 1\n" + shadeReturning("k * m.specular"));
        stage.materials.edit(0) = {
            .ambient = Color(0.5), .specular = {1, 0.5, 0.25}, .emissive = {0, 0, 0.1}, .specularIntensity = 2};
        giveMap(stage, MapSlot::Specular, stripes({QColor(51, 255, 255)}));
        stage.scene.ambient = Color(0.2);
        stage.scene.lights = {{.type = LightType::Point,
                               .color = {1, 1, 0.5},
                               .specular = Color(0),
                               .intensity = 2,
                               .attenuation = {4, 0, 0}}};
        COMPARE_NEAR(m_studio.centreOf(stage), Color(0.2, 0.35, 0.2625), 0.004);
        stage.scene.panes[0].shader.uniforms["k"] = 1;
        COMPARE_NEAR(m_studio.centreOf(stage), Color(0.3, 0.6, 0.325), 0.004);

        Picker picker;
        COMPARE_NEAR(probePixel(m_studio.renderer(), picker, stage, {64, 64}, {32, 32}).panes[0].color,
                     Color(0.3, 0.6, 0.325), 0.001);
    }

    void aShaderMayUseAnyOfBurnishsOwnNames()
    {
        const Stage stage = shadedSquare("\xEF\xBB\xBF#version 330\r\n// \xCF\x80\r\nuniform float lightCount = 0.25; "
                                         "// 0..1\r\nconst float r = 2.0;\r\n#define TERM r\r\n"
                                         "vec3 saturated(vec3 c) { return c * TERM; }\r\nvoid main() {}\r\n" +
                                         shadeReturning("saturated(vec3(lightCount * m.diffuse.r))"));
        COMPARE_NEAR(m_studio.centreOf(stage), Color(0.5), 0.004);
    }

    void anErrorNamesTheLineAndLeavesTheLastGoodPicture()
    {
        Renderer& renderer = m_studio.renderer();
        QCOMPARE(m_studio.centreOf(shadedSquare(shadeReturning("vec3(0, 1, 0)"))), Color(0, 1, 0));
        const Stage broken = shadedSquare("/* one\n two */\n" + shadeReturning("misspelt"));
        // Each driver has its own words for an unknown name, and its own quotes around it.
        const QString error = renderer.shaderError(broken, broken.scene.panes[0]);
        QVERIFY2(error.contains(QRegularExpression("own\\.glsl:3: .*[`'\"]misspelt['\"]")), qPrintable(error));
        renderer.drawSample(broken, {{8, 8}});
        QCOMPARE(colorAt(renderer.read(0, {}, Renderer::Alpha::Opaque), 4, 4), Color(0, 1, 0));
        QVERIFY_THROWS_EXCEPTION(Error, m_studio.draw(broken));

        const Stage empty = shadedSquare("float other() { return 1.0; }");
        VERIFY_CONTAINS(renderer.shaderError(empty, empty.scene.panes[0]), "must define vec3 shade(");
    }

    void theLobeOfAShaderIsSampledInEveryDirection()
    {
        Stage stage = squareStage();
        stage.scene.panes = {paneForShader(startingShader)};
        loadShaders(stage);
        const Lobe exact{{.model = SpecularModel::BlinnPhong}, 200, 60, 1.5};
        const Lobe sampled =
            sampleLobe(m_studio.renderer(), stage, {{.shader = stage.scene.panes[0].shader}, 200, 60, 1.5});
        for (const double turn : {0, 37, 90, 200}) {
            for (const double angle : {0, 1, 4, 9, 25}) {
                COMPARE_NEAR(sampled.along(exact.aboutMirror(angle, turn)), exact.along(exact.aboutMirror(angle, turn)),
                             0.005);
            }
        }
    }

    /// Head on, with Kd 0.5, Ks 0.2 and a shininess of 30, which is a squared slope of 1/16.
    void eachExampleGivesItsModelsClosedForm()
    {
        const double variance = 0.6 * 0.6;
        const std::map<QString, double> wanted{
            {"builtin:toon.glsl", 0.5 + 0.2},
            {"builtin:ward.glsl", 0.5 + 0.2 * 0.15 * 16 / 4},
            {"builtin:cook-torrance.glsl", 0.5 + 0.2 * 0.2 * 16 / 4},
            {"builtin:oren-nayar.glsl", 0.5 * (1 - 0.5 * variance / (variance + 0.33)) + 0.2}};
        Stage stage = squareStage();
        stage.materials.edit(0) = {.diffuse = Color(0.5), .specular = Color(0.2), .shininess = 30};
        for (const ExampleShader& example : exampleShaders()) {
            stage.scene.panes = {paneForShader(example.file)};
            stage.scene.panes[0].viewer = Viewer::Infinite;
            loadShaders(stage);
            QVERIFY(!stage.shaders[example.file]->sliders.empty());
            COMPARE_NEAR(m_studio.centreOf(stage), Color(wanted.at(example.file)), 0.004);
        }
    }

private:
    Studio m_studio;
};

BURNISH_SUITE(UserShaderOnGpuTest);

} // namespace burnish::test

#include "user_shader_test.moc"

#include <QRegularExpression>
