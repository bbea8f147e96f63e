#include "core/stage/renderer_limits.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace burnish::test {

class RendererLimitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// The renderers drew these scenes themselves, so they use nothing that those lack.
    static void noSceneThatARendererDrewIsFlagged()
    {
        int scenes = 0;
        for (const char* renderer : {"vtk", "babylon", "mujoco", "qt3d", "three.js"}) {
            for (const QString& path : sourceFiles(QString("tests/cases/lighting/") + renderer, "*.bscene")) {
                const EditableStage stage = opened(path).stage;
                QCOMPARE(path + lackedByRenderer(stage, stage.scene.panes.front()).join(", "), path);
                ++scenes;
            }
        }
        QCOMPARE(scenes, 62);
    }

    static void eachRendererNamesWhatItLacks()
    {
        EditableStage stage = opened("builtin:sphere").stage;
        stage.materials.edit(0) = {.specular = {1, 0.5, 0}, .opacity = 0.5};
        stage.scene.lights = {{.type = LightType::Point, .attenuation = {1, 0, 1}, .range = 9},
                              {.enabled = false, .type = LightType::Spot}};
        const auto lackedBy = [&](const char* convention) {
            return lackedByRenderer(stage, paneFor(convention)).join("; ");
        };
        QCOMPARE(lackedBy("phong"), "");
        QCOMPARE(lackedBy("vtk"), "a light's range");
        QCOMPARE(lackedBy("babylon"), "linear or quadratic attenuation");
        QCOMPARE(lackedBy("mujoco"), "opacity; a coloured highlight; a light's range");
        QCOMPARE(lackedBy("qt3d"), "opacity; a light's range");
    }
};

BURNISH_SUITE(RendererLimitsTest);

} // namespace burnish::test

#include "renderer_limits_test.moc"
