#include "core/assets/shader_files.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/panels/plots/falloff_plot.h"
#include "ui/viewport/shading_list.h"

#include <QLabel>
#include <QPushButton>

namespace burnish::test {
namespace {

void chooseShading(User& user, const QString& header, const QString& label)
{
    auto& list = *user.find(header)->findChild<ShadingList*>();
    Q_EMIT list.activated(list.findText(label));
}

Scene withOneWhiteLight(Scene scene)
{
    scene.lights = {Light()};
    return scene;
}

} // namespace

class RenderersTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aFindingIsPreviewedAppliedAndUndone()
    {
        const Scratch scratch;
        scratch.writeImage("a.png", stripes({Qt::black}));
        User user({scratch.writeSquare("Ke 1 1 1\nKs 0 0 0\nmap_Kd a.png")});
        QTRY_VERIFY(user.find<QAbstractButton>("warnings") != nullptr);
        QCOMPARE(user.find<QAbstractButton>("warnings")->text(), "1 warning");
        user.find<QAbstractButton>("warnings")->click();
        QTRY_VERIFY(user.find("emission-hides-map") != nullptr);
        QWidget& row = *user.find("emission-hides-map");
        QCOMPARE(user.centreOfPane(), Color(1));

        QEnterEvent enter({}, {}, {});
        QApplication::sendEvent(&row, &enter);
        QCOMPARE(user.centreOfPane(), Color(0));
        QVERIFY(!user.document().isModified());
        QEvent leave(QEvent::Leave);
        QApplication::sendEvent(&row, &leave);
        QCOMPARE(user.centreOfPane(), Color(1));

        row.findChild<QPushButton*>()->click();
        QTRY_VERIFY(user.find("warnings") == nullptr);
        QCOMPARE(user.centreOfPane(), Color(0));
        user.press(Qt::CTRL | Qt::Key_Z);
        QTRY_VERIFY(user.find("emission-hides-map") != nullptr);
        QVERIFY(!user.document().isModified());
    }

    static void theWindowChecksForTheRenderersOnShow()
    {
        const Scratch scratch;
        User user({scratch.writeSquare("Ka 1 1 1\nKd 1 0 0")});
        user.trigger("Report");
        chooseShading(user, "pane2", "Babylon.js");
        QTRY_VERIFY(user.find("missing-specular") != nullptr);
        QVERIFY(user.find("ambient-added-whole") == nullptr);
        chooseShading(user, "pane1", "VTK");
        QTRY_VERIFY(user.find("ambient-added-whole") != nullptr);

        user.find<QPushButton>("mendAll")->click();
        QTRY_VERIFY(user.find("warnings") == nullptr);
        user.trigger("Write Materials to MTL");
        QTRY_VERIFY(scratch.read("lib.mtl").contains("Ks 0 0 0"));
        VERIFY_CONTAINS(scratch.read("lib.mtl"), "Ka 0.15 0.15 0.15");
    }

    static void aNewShaderFollowsItsFileAndItsSliders()
    {
        const Scratch scratch;
        User user({scratch.writeSquare("Ka 0 0 0\nKd 1 1 1")});
        user.document().editScene({}, withOneWhiteLight(user.document().scene()));
        user.willChooseFile(scratch.path("own.glsl"));
        chooseShading(user, "pane2", "New Shader…");
        QCOMPARE(scratch.read("own.glsl"), readShaderText(startingShader));
        QCOMPARE(user.find("pane2")->findChild<ShadingList*>()->currentText(), "own.glsl");
        QCOMPARE(user.centreOfPane(1), user.centreOfPane(0));

        const QByteArray green = "uniform float level = 1.0; // 0 to 1\nvec3 shade(vec3 N, vec3 L, vec3 V, Material "
                                 "m)\n{ return vec3(0, level, 0); }\n";
        scratch.write("own.glsl", green);
        QTRY_COMPARE(user.centreOfPane(1), Color(0, 1, 0));
        user.type("uniforms.level", "0.2");
        QCOMPARE(user.centreOfPane(1), Color(0, 0.2, 0));

        scratch.write("own.glsl", QByteArray(green).replace("0, level", "0, lvl"));
        QTRY_VERIFY(user.find<QLabel>("shaderError2") != nullptr);
        QVERIFY(user.find<QLabel>("shaderError2")->text().startsWith("own.glsl:3: "));
        QCOMPARE(user.centreOfPane(1), Color(0, 0.2, 0));
        scratch.write("own.glsl", green);
        QTRY_VERIFY(user.find("shaderError2") == nullptr);

        user.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(user.centreOfPane(1), Color(0, 1, 0));
        user.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(user.document().scene().panes[1], paneFor("blinn-phong"));
    }

    static void aShaderFromTheCommandLineIsWatchedOnTheBall()
    {
        const Scratch scratch;
        User user({.panes = {paneForShader(scratch.write("own.glsl", readShaderText(startingShader)))}});
        const QImage before = user.picture();
        scratch.write("own.glsl", "oops");
        QTRY_VERIFY(user.find("shaderError1") != nullptr);
        QCOMPARE(user.picture(), before);
        QVERIFY(!user.document().isModified());
    }

    /// The toon shader's lobe is all or nothing.
    static void thePlotsShowTheLobeOfAShader()
    {
        User user;
        user.trigger("Single");
        chooseShading(user, "pane1", "Toon");
        user.press(Qt::Key_O);
        const auto& plot = *user.window().findChild<FalloffPlot*>();
        const auto strengthAt = [&](int line) {
            return plot.csv().split('\n').value(line).split(',').value(1).toDouble();
        };
        QTRY_COMPARE(strengthAt(1), user.document().stage().materials[0].specularIntensity);
        QCOMPARE(strengthAt(10), strengthAt(1));
        QCOMPARE(strengthAt(700), 0);
    }

    static void matchingAllMaterialsIsOneUndoStep()
    {
        const Scratch scratch;
        scratch.write("a.mtl", "newmtl a\nKd 0.7 0.2 0.1\nnewmtl b\nKd 0.1 0.3 0.5\n");
        User user({scratch.write("a.obj", "mtllib a.mtl\n" + squareVertices + "usemtl a\nf 1 2 3\nusemtl b\nf 1 3 4\n"),
                   {paneFor("phong"), paneFor("vtk")}});
        user.picture();
        user.trigger("Match All Materials");
        for (const Material& material : user.document().stage().materials) {
            COMPARE_NEAR(material.ambient, Color(0.03), 0.01);
        }
        user.press(Qt::CTRL | Qt::Key_Z);
        QVERIFY(!user.document().isModified());
    }
};

BURNISH_SUITE(RenderersTest);

} // namespace burnish::test

#include "renderers_test.moc"
