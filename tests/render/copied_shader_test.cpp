#include "core/assets/environment_files.h"
#include "core/formats/code/code.h"
#include "core/mesh/tangents.h"
#include "core/render/draw/projection.h"
#include "core/render/gl/gl_object.h"
#include "core/render/gl/images.h"
#include "tests/render/studio.h"
#include "tests/support/chance.h"
#include "tests/support/ray_caster.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <glm/gtc/type_ptr.hpp>

namespace burnish::test {
namespace {

constexpr QSize shaderPictureSize(96, 96);

/// Does as the code's opening comment says.
GLuint programOf(const QByteArray& code)
{
    const GLuint program = glCreateProgram();
    const QByteArray vertexCode = QByteArray(code).insert(code.indexOf('\n'), "\n#define VERTEX_SHADER");
    for (const auto& [stage, text] :
         {std::pair(GL_VERTEX_SHADER, vertexCode.constData()), std::pair(GL_FRAGMENT_SHADER, code.constData())}) {
        const GLuint shader = glCreateShader(stage);
        glShaderSource(shader, 1, &text, nullptr);
        glCompileShader(shader);
        std::array<char, 1024> log{};
        glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
        if (log[0] != 0) {
            qWarning("%s", log.data());
        }
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    return program;
}

template <class Item>
void giveAttribute(GLuint location, GLint components, const std::vector<Item>& items)
{
    if (!items.empty()) {
        GLuint buffer = 0;
        glGenBuffers(1, &buffer);
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        glBufferData(GL_ARRAY_BUFFER, std::span(items).size_bytes(), items.data(), GL_STATIC_DRAW);
        glVertexAttribPointer(location, components, GL_FLOAT, GL_FALSE, 0, nullptr);
        glEnableVertexAttribArray(location);
    }
}

void giveMaps(GLuint program, const QByteArray& code, const Stage& stage)
{
    for (const MapSlot slot : mapSlots) {
        const QByteArray name = describe(slot).key.toLatin1() + "Map";
        const qsizetype at = code.indexOf("uniform sampler2D " + name);
        if (at < 0) {
            continue;
        }
        const QByteArray advice = code.mid(at, code.indexOf('\n', at) - at);
        const QImage image = upsideDown(stage.images[stage.materials[0].maps[slot].file].pixels())
                                 .convertToFormat(QImage::Format_RGBA8888);
        GLuint texture = 0;
        glGenTextures(1, &texture);
        glActiveTexture(GL_TEXTURE0 + static_cast<GLuint>(slot));
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexImage2D(GL_TEXTURE_2D, 0, advice.contains("GL_SRGB8_ALPHA8") ? GL_SRGB8_ALPHA8 : GL_RGBA16, image.width(),
                     image.height(), 0, GL_RGBA, GL_UNSIGNED_BYTE, image.constBits());
        glGenerateMipmap(GL_TEXTURE_2D);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, advice.contains("GL_NEAREST") ? GL_NEAREST : GL_LINEAR);
        for (const auto& [axis, suffix] : {std::pair(GL_TEXTURE_WRAP_S, " in s"), {GL_TEXTURE_WRAP_T, " in t"}}) {
            for (const auto& [mode, word] : {std::pair<GLint, QByteArray>(GL_MIRRORED_REPEAT, "GL_MIRRORED_REPEAT"),
                                             {GL_CLAMP_TO_EDGE, "GL_CLAMP_TO_EDGE"}}) {
                if (advice.contains(advice.contains(suffix) ? word + suffix : word)) {
                    glTexParameteri(GL_TEXTURE_2D, axis, mode);
                }
            }
        }
        glUniform1i(glGetUniformLocation(program, name), static_cast<GLint>(slot));
    }
}

void giveEnvironment(GLuint program, const QByteArray& code, const Stage& stage)
{
    const QByteArray advice = code.mid(code.indexOf("uniform sampler2D environment")).split('\n').front();
    const QImage image = upsideDown(imageOf(*stage.panorama)).convertToFormat(QImage::Format_RGBA8888);
    constexpr GLint unit = mapSlots.size();
    GLuint texture = 0;
    glGenTextures(1, &texture);
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, advice.contains("GL_SRGB8_ALPHA8") ? GL_SRGB8_ALPHA8 : GL_RGBA8, image.width(),
                 image.height(), 0, GL_RGBA, GL_UNSIGNED_BYTE, image.constBits());
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    glUniform1i(glGetUniformLocation(program, "environment"), unit);
}

/// In a context of its own, with which all that it makes goes.
QImage drawWithCopiedShader(const Stage& stage)
{
    const HeadlessContext context;
    const QByteArray code = glslCode(stage, stage.materials[0], stage.scene.panes[0]).text;
    const GLuint program = programOf(code);
    glUseProgram(program);
    const Transforms transforms = transformsFor(stage, {shaderPictureSize});
    for (const auto& [name, matrix] :
         {std::pair("view", transforms.worldToView), std::pair("projection", transforms.viewToClip)}) {
        glUniformMatrix4fv(glGetUniformLocation(program, name), 1, GL_FALSE, glm::value_ptr(glm::mat4(matrix)));
    }
    bindNewFramebuffer(shaderPictureSize);
    giveMaps(program, code, stage);
    if (stage.panorama) {
        giveEnvironment(program, code, stage);
    }

    const Mesh& mesh = stage.model->mesh;
    const GlVertexArray vertices;
    glBindVertexArray(vertices.id());
    giveAttribute(0, 3, mesh.positions);
    giveAttribute(1, 3, mesh.normals);
    giveAttribute(2, 2, mesh.uvs);
    giveAttribute(3, 4, computeTangents(mesh));
    giveAttribute(4, 4, mesh.colors[0]);
    giveAttribute(5, 4, mesh.colors[1]);
    giveAttribute(6, 2, mesh.secondUvs);
    giveAttribute(7, 1, mesh.alphas);
    const GlBuffer indices;
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices.id());
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, std::span(mesh.indices).size_bytes(), mesh.indices.data(), GL_STATIC_DRAW);

    const glm::vec3 background = stage.scene.background;
    glClearColor(background.r, background.g, background.b, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_BLEND);
    glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    glDrawElements(GL_TRIANGLES, static_cast<GLsizei>(mesh.indices.size()), GL_UNSIGNED_INT, nullptr);
    QImage picture(shaderPictureSize, QImage::Format_RGBX8888);
    glReadPixels(0, 0, picture.width(), picture.height(), GL_RGBA, GL_UNSIGNED_BYTE, picture.bits());
    return upsideDown(picture).convertToFormat(QImage::Format_RGB888);
}

double shareUnlikeThePane(const Stage& stage)
{
    const QImage copied = drawWithCopiedShader(stage);
    return shareOfWrongPixels(copied, Studio().draw(stage, shaderPictureSize), 2);
}

} // namespace

class CopiedShaderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void drawsEveryLightingCaseAsItsPaneDoes()
    {
        const QStringList scenes = sourceFiles("tests/cases/lighting", "*.bscene");
        QVERIFY(!scenes.isEmpty());
        for (const QString& path : scenes) {
            Stage stage = opened(path).stage.drawn();
            const Pane& pane = stage.scene.panes[0];
            QCOMPARE(glslCode(stage, stage.materials[0], pane).text.contains("does without shadows"),
                     stage.showsShadowsIn(pane));
            std::ranges::for_each(stage.scene.lights, [](Light& light) { light.shadow = false; });
            const double wrong = shareUnlikeThePane(stage);
            QVERIFY2(wrong <= 0.001, qPrintable(path + ' ' + QString::number(wrong)));
        }
    }

    static void drawsRandomLightsAndNoneUnderEveryConvention()
    {
        Chance chance(5);
        Stage stage = opened("builtin:torus").stage.drawn();
        for (const Convention& convention : conventions()) {
            stage.materials.edit(0) = chance.material();
            stage.materials.edit(0).name = "*/ \"\n#error \\";
            stage.scene.up = static_cast<Axis>(chance.below(6));
            stage.scene.panes = {paneFor(convention.key)};
            stage.scene.lights = {chance.light(), chance.light(), chance.light()};
            QCOMPARE_LE(shareUnlikeThePane(stage), 0.001);
        }
        stage.scene.lights.clear();
        QCOMPARE_LE(shareUnlikeThePane(stage), 0.001);
    }

    static void followsEveryPlacementAndAlphaRule()
    {
        Stage stage = withTurnedSecondUvs(squareStage());
        Model model = *stage.model;
        for (const glm::vec2& uv : model.mesh.uvs) {
            model.mesh.alphas.push_back(0.4F + 0.6F * uv.x);
            model.mesh.colors[0].emplace_back(uv, 1, 1);
        }
        stage.model = std::make_shared<const Model>(std::move(model));
        stage.scene.lights[0].direction = {-1, 0, -1};
        stage.materials.edit(0) = {.diffuseSource = ColorSource::Color1,
                                   .vertexColorMultiplies = true,
                                   .vertexAlpha = true,
                                   .alphaCutoff = 0.5};
        TextureMap& diffuse = giveMap(stage, MapSlot::Diffuse, stripes({Qt::yellow, QColor(0, 255, 255, 160)}));
        diffuse = {.file = diffuse.file, .scale = {3, 2}, .rotation = 25, .wrapU = Wrap::Mirror, .nearest = true};
        giveMap(stage, MapSlot::Normal, stripes({QColor(204, 153, 255)})).uvSet = UvSet::Second;
        QCOMPARE_LE(shareUnlikeThePane(stage), 0.001);
    }

    static void readsBumpAndOpacityMaps()
    {
        Stage stage = squareStage();
        stage.scene.lights[0].direction = {-1, 0, -1};
        giveMap(stage, MapSlot::Bump, stripes({Qt::black, Qt::white})).strength = 20;
        giveMap(stage, MapSlot::Opacity, stripes({Qt::red, Qt::white})).clamp = true;
        QCOMPARE_LE(shareUnlikeThePane(stage), 0.001);
    }
};

BURNISH_SUITE(CopiedShaderTest);

} // namespace burnish::test

#include "copied_shader_test.moc"
