#include "core/analysis/probe.h"
#include "core/formats/export.h"
#include "core/stage/projector.h"
#include "tests/render/studio.h"
#include "tests/support/ray_caster.h"
#include "tests/support/samples.h"
#include "tests/support/suite.h"

#include <numbers>

namespace burnish::test {
namespace {

constexpr QSize caseSize(40, 40);

/// The model edge to edge, as tests/cases/check looks at it.
Stage asItsCaseLooks(Stage stage)
{
    stage.scene.ambient = Color(0.1);
    stage.scene.background = {1, 0, 1};
    stage.scene.lights = {{.direction = {0, 0, -1}}};
    stage.scene.panes = {paneFor("phong")};
    stage.scene.camera = squareStage().scene.camera;
    stage.scene.camera.position = {0, 0, 3};
    stage.scene.camera.target = {0, 0, 0};
    stage.scene.camera.height = std::numbers::sqrt2;
    return stage;
}

/// How many levels of 255 the highlight adds on a ball under the default lights: on average, and at most.
std::pair<double, double> gainOfHighlight(Studio& studio, const QByteArray& factors)
{
    Stage stage = opened("builtin:sphere").stage.drawn();
    stage.scene.panes = {paneFor("blinn-phong")};
    stage.scene.background = Color(0);
    stage.materials.edit(0) =
        openedVariant("gltf-mirrored-node/model.gltf",
                      {{"\"materials\": [", R"("materials": [{"pbrMetallicRoughness": {)" + factors + "}},"}})
            .stage.materials[0];
    const QImage with = studio.draw(stage);
    stage.materials.edit(0).specularEnabled = false;
    const QImage without = studio.draw(stage);
    std::vector<double> gains;
    for (int at = 0; at < with.width() * with.height(); ++at) {
        const Color plain = colorAt(without, at % with.width(), at / with.width());
        if (plain != Color(0)) {
            gains.push_back(255 * (colorAt(with, at % with.width(), at / with.width()) - plain).r);
        }
    }
    return {std::accumulate(gains.begin(), gains.end(), 0.0) / static_cast<double>(gains.size()),
            std::ranges::max(gains)};
}

} // namespace

class ImportedLooksTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// tests/cases/check holds the drawing of these to their specification. All else is held to that drawing.
    static void aFieldIsProbedPickedExportedAndSavedAsItIsDrawn_data()
    {
        QTest::addColumn<QString>("path");
        for (const char* name : {"color-times-factor", "maps-on-two-uv-sets", "mask-cutoff", "nearest", "single-sided",
                                 "transform-rotation", "vertex-alpha", "wrap-mirror", "wrap-one-axis"}) {
            QTest::newRow(name) << sourcePath("tests/cases/import/gltf-") + name + "/model.gltf";
        }
    }

    void aFieldIsProbedPickedExportedAndSavedAsItIsDrawn()
    {
        QFETCH(const QString, path);
        const OpenedFile file = opened(path);
        const Stage stage = asItsCaseLooks(file.stage.drawn());
        const QImage drawn = m_studio.draw(stage, caseSize);
        Picker picker;
        const Projector projector(stage.view(1), caseSize);
        for (const QPoint pixel : {QPoint(7, 11), QPoint(33, 8), QPoint(12, 33), QPoint(28, 31)}) {
            const PaneProbe probe = probePixel(m_studio.renderer(), picker, stage, caseSize, pixel).panes.at(0);
            COMPARE_NEAR(probe.color, colorAt(drawn, pixel.x(), pixel.y()), 2.0 / 255);
            const std::optional<Pick> pick =
                picker.pick(stage, stage.scene.panes[0], projector.rayAt(pixel + QPointF(0.5, 0.5)));
            QCOMPARE(pick ? stage.materials[pick->material].name : QString(), probe.hit ? probe.material : QString());
        }

        const Scratch scratch;
        QStringList names{"out.glb", "out.bscene"};
        const Mesh& mesh = stage.model->mesh;
        if (mesh.secondUvs.empty() && mesh.alphas.empty()) {
            names << "out.obj";
        }
        for (const QString& name : names) {
            exportFile(file, scratch.path(name));
        }
        scratch.write("plain.glb",
                      scratch.read("out.glb").replace("\"burnish\"", "\"unknown\"")); // As other programs see it.
        for (const QString& name : names << "plain.glb") {
            const QImage reopened = m_studio.draw(asItsCaseLooks(opened(scratch.path(name)).stage.drawn()), caseSize);
            QVERIFY2(shareOfWrongPixels(reopened, drawn) == 0, qPrintable(name));
        }
    }

    void aRoughHighlightIsFaintAndASmoothOneBright()
    {
        const QByteArray dark = R"("baseColorFactor": [0.1, 0.05, 0.02, 1], "metallicFactor": 0, "roughnessFactor": )";
        QCOMPARE_LE(gainOfHighlight(m_studio, dark + "0.8").first, 8);
        QCOMPARE_LE(gainOfHighlight(m_studio, dark + "0.95").first, 8);
        const QByteArray metallic =
            R"("baseColorFactor": [0.87, 0.53, 0.31, 1], "metallicFactor": 0.25, "roughnessFactor": 0.75)";
        QCOMPARE_LE(gainOfHighlight(m_studio, metallic).first, 25);
        QCOMPARE_GE(gainOfHighlight(m_studio, dark + "0.3").second, 128);
    }

private:
    Studio m_studio;
};

BURNISH_SUITE(ImportedLooksTest);

} // namespace burnish::test

#include "imported_looks_test.moc"
