#include "core/formats/code/code.h"
#include "core/render/gl/images.h"
#include "tests/render/studio.h"
#include "tests/support/chance.h"
#include "tests/support/ray_caster.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QLibrary>
#include <QProcess>

#include <epoxy/gl.h>
#include <glm/ext/matrix_clip_space.hpp>
#include <glm/ext/matrix_transform.hpp>
#include <glm/gtc/type_ptr.hpp>

namespace burnish::test {
namespace {

constexpr int pictureSide = 128;

/// What glLight can say: no range, a cone with a hard edge, and the intensity inside the colours.
Stage randomOpenGlStage(Chance& chance)
{
    Stage stage =
        opened(std::array{"builtin:knot", "builtin:ball", "builtin:plane", "builtin:cube"}.at(chance.below(4)))
            .stage.drawn();
    stage.materials.edit(0) = chance.material();
    stage.materials.edit(0).specularIntensity = 1;
    stage.scene = {.fit = false,
                   .ambient = chance.vector(0, 0.3),
                   .background = Color(0),
                   .lights = {},
                   .panes = {paneFor("opengl")}};
    const Bounds bounds = stage.worldBounds();
    for (int count = 1 + chance.below(8); count > 0; --count) {
        Light& light = stage.scene.lights.emplace_back(chance.light());
        light.position *= bounds.radius();
        light.range.reset();
        light.innerAngle = light.outerAngle;
        light.intensity = 1;
    }
    stage.scene.camera.target = bounds.centre();
    stage.scene.camera.position = bounds.centre() + 2.5 * bounds.radius() * chance.direction();
    return stage;
}

void setGlLight(GLenum name, const Light& light)
{
    const auto setVector = [&](GLenum parameter, const glm::dvec3& vector, float w) {
        glLightfv(name, parameter, glm::value_ptr(glm::vec4(vector, w)));
    };
    const bool directional = light.type == LightType::Directional;
    const bool spot = light.type == LightType::Spot;
    glEnable(name);
    setVector(GL_POSITION, directional ? -light.direction : light.position, directional ? 0 : 1);
    setVector(GL_SPOT_DIRECTION, light.direction, 0);
    setVector(GL_AMBIENT, light.ambient, 1);
    setVector(GL_DIFFUSE, light.color, 1);
    setVector(GL_SPECULAR, light.specular.value_or(light.color), 1);
    glLightf(name, GL_SPOT_CUTOFF, spot ? static_cast<float>(light.outerAngle) : 180);
    glLightf(name, GL_SPOT_EXPONENT, static_cast<float>(light.exponent));
    for (int term = 0; term < 3; ++term) {
        glLightf(name, GL_CONSTANT_ATTENUATION + term, static_cast<float>(light.attenuation[term]));
    }
}

void setGlMaterial(const Material& material)
{
    for (const auto& [parameter, color] :
         {std::pair(GL_AMBIENT, material.ambient), std::pair(GL_DIFFUSE, material.diffuse),
          std::pair(GL_SPECULAR, material.specular), std::pair(GL_EMISSION, material.emissive)}) {
        glMaterialfv(GL_FRONT_AND_BACK, parameter, glm::value_ptr(glm::vec4(color, 1)));
    }
    glMaterialf(GL_FRONT_AND_BACK, GL_SHININESS, static_cast<float>(material.shininess));
}

void setGlLighting(const Stage& stage)
{
    glEnable(GL_LIGHTING);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    glLightModelfv(GL_LIGHT_MODEL_AMBIENT, glm::value_ptr(glm::vec4(stage.scene.ambient, 1)));
    setGlMaterial(stage.materials[0]);
    GLenum name = GL_LIGHT0;
    for (const Light& light : stage.scene.lights) {
        glPushMatrix();
        if (light.space == LightSpace::Camera) {
            glLoadIdentity();
        }
        setGlLight(name++, light);
        glPopMatrix();
    }
}

/// Transparent where the model is not, and null without a compatibility context.
QImage drawWithFixedFunction(const Stage& stage, const std::function<void()>& setUpLighting)
{
    const std::unique_ptr<EglContext> context = EglContext::create(EglContext::Profile::Compatibility);
    if (!context) {
        return {};
    }
    bindNewFramebuffer({pictureSide, pictureSide});
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);

    const Camera& camera = stage.scene.camera;
    const glm::dmat4 worldToView = glm::lookAt(*camera.position, *camera.target, camera.up);
    glMatrixMode(GL_PROJECTION);
    glLoadMatrixd(glm::value_ptr(glm::perspective(glm::radians(camera.fov), 1.0, 0.5, 50.0)));
    glMatrixMode(GL_MODELVIEW);
    glLoadMatrixd(glm::value_ptr(worldToView));
    setUpLighting();

    const Mesh& mesh = stage.model->mesh;
    glEnableClientState(GL_VERTEX_ARRAY);
    glEnableClientState(GL_NORMAL_ARRAY);
    glVertexPointer(3, GL_FLOAT, 0, mesh.positions.data());
    glNormalPointer(GL_FLOAT, 0, mesh.normals.data());
    glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(mesh.indices.size()), GL_UNSIGNED_INT, mesh.indices.data());

    QImage picture(pictureSide, pictureSide, QImage::Format_RGBA8888);
    glReadPixels(0, 0, pictureSide, pictureSide, GL_RGBA, GL_UNSIGNED_BYTE, picture.bits());
    return upsideDown(picture);
}

} // namespace

class FixedFunctionTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void theOpenGlConventionIsTheDriversOwnLighting()
    {
        Chance chance(10);
        for (int round = 0; round < 40; ++round) {
            const Stage stage = randomOpenGlStage(chance);
            const QImage expected = drawWithFixedFunction(stage, [&] { setGlLighting(stage); });
            QVERIFY2(!expected.isNull(), "EGL has no compatibility context here.");
            // The two round a few pixels on the model's edges to different sides.
            const double wrong = shareOfWrongPixels(Studio().draw(stage, expected.size()), expected, 2);
            QVERIFY2(wrong <= 0.001, qPrintable(QString("round %1: %2").arg(round).arg(wrong)));
        }
    }

    static void theCopiedCallsCompileAndGiveThePicture()
    {
        const Scratch scratch;
        Chance chance(11);
        for (int round = 0; round < 6; ++round) {
            Stage stage = randomOpenGlStage(chance);
            stage.materials.edit(0).name = stage.scene.lights[0].name = "*/ \"\n#error \\";
            stage.materials.edit(0).specularIntensity = stage.scene.lights[0].intensity = 0.7;
            stage.scene.panes[0].viewer = chance.coin() ? Viewer::Local : Viewer::Infinite;
            stage.scene.panes[0].clamp = chance.coin() ? Clamp::Sum : Clamp::Separate;
            const Code code = openGlCode(stage, stage.materials[0], stage.scene.panes[0]);
            QCOMPARE(code.leftOut, QStringList());

            QLibrary calls(scratch.path(QString("calls%1.so").arg(round)));
            QCOMPARE(QProcess::execute("cc", {"-std=c99", "-Wall", "-Werror", "-shared", "-fPIC", "-o",
                                              calls.fileName(), scratch.write("calls.c", code.text), "-lGL"}),
                     0);
            const QImage drawn = drawWithFixedFunction(stage, [&] {
                calls.resolve("apply_material")();
                calls.resolve("apply_lights")();
            });
            QCOMPARE_LE(shareOfWrongPixels(Studio().draw(stage, drawn.size()), drawn, 2), 0.001);
        }
    }
};

BURNISH_SUITE(FixedFunctionTest);

} // namespace burnish::test

#include "fixed_function_test.moc"
