#include "core/formats/native/scene_file.h"
#include "core/lighting/shader_source.h"
#include "core/scene/user_shader.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace burnish::test {

class UserShaderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aUniformWithADefaultAndARangeIsASlider_data()
    {
        QTest::addColumn<QByteArray>("line");
        for (const char* line :
             {"uniform float k = 0.5; // -1 to 4", "uniform float k=.5;//-1..4",
              "uniform highp float k = 5e-1; /* [-1, 4] */", "uniform float k = 0.5; // 2 is rough, from -1 to 4.",
              "uniform float k; // default 0.5, range -1..4", "uniform float k; // -1 4 0.5",
              "uniform float k; // 0.5 [-1, 4]", "uniform float k; // min=-1 max=4 default=0.5"}) {
            QTest::newRow(line) << QByteArray(line);
        }
    }

    static void aUniformWithADefaultAndARangeIsASlider()
    {
        QFETCH(QByteArray, line);
        const UserShader shader = UserShader::parse("// 1 to 2\r\n" + line + "\r\nfloat other = 7.0; // 6 to 8\r\n");
        QCOMPARE(shader.sliders.size(), 1);
        const auto& [field, initial] = shader.sliders.front();
        QCOMPARE(field.key, "k");
        QCOMPARE((std::array{field.slider.min, initial, field.slider.max}), (std::array{-1.0, 0.5, 4.0}));
    }

    static void otherUniformsHaveNoSlider()
    {
        QVERIFY(UserShader::parse(
                    "uniform float a = 1.0;\nuniform float b; // 0 to 1\n// uniform float c = 1.0; // 0 to 2\n"
                    "uniform int d = 1; // 0 to 2\nuniform float e = 1.0; // 2 to 2\n")
                    .sliders.empty());
    }

    /// Two lines of Burnish's own come before the user's.
    static void eachDriversErrorsGetTheUsersLine()
    {
        for (const char* log :
             {"0:4(9): error: `user_k' undeclared\n", "0(4) : error C1008: `user_k' undeclared\n",
              "0(4) : error C1503: `user_k' undeclared\nFragment info\n0(4) : error C1503: `user_k' undeclared\n",
              "WARNING: 0:3: odd\nERROR: 0:4: `user_k' undeclared\n"}) {
            QCOMPARE(userShaderErrors("a.glsl", "one\ntwo\n", log), "a.glsl:2: `k' undeclared");
        }
    }

    static void aSceneKeepsThePathAndTheValues()
    {
        const Scratch scratch;
        Pane pane = paneForShader(scratch.write("shaders/a.glsl", "uniform float k = 1.0; // 0 to 2"));
        pane.shader.uniforms = {{"gone", 3}, {"k", 1.5}};
        const SceneFile file{{.panes = {pane, paneForShader("builtin:toon.glsl")}}};
        const QByteArray text = formatScene(file, scratch.path("a.bscene"));
        VERIFY_CONTAINS(text, R"("shader": "shaders/a.glsl")");

        const OpenedFile reopened = opened(scratch.write("a.bscene", text));
        QCOMPARE(warningsIn(reopened.report), "");
        QVERIFY(reopened.stage.scene.panes == file.scene.panes);
        QVERIFY(reopened.files().contains(pane.shader.file));
    }

    static void aSceneCannotHaveAnyOtherFileQuoted()
    {
        const Scratch scratch;
        const QString notes = scratch.write("notes.txt", "private");
        const EditableStage stage =
            opened(scratch.write("a.bscene", sceneText(R"("panes": [{"shader": "notes.txt"}])"))).stage;
        QCOMPARE(stage.shaders[notes]->code, "");
        VERIFY_CONTAINS(stage.shaders[notes]->failure, ".glsl");
    }
};

BURNISH_SUITE(UserShaderTest);

} // namespace burnish::test

#include "user_shader_test.moc"
