#include "core/assets/built_in_environments.h"
#include "core/assets/environment_files.h"
#include "core/formats/native/scene_file.h"
#include "core/library/light_rigs.h"
#include "core/scene/field_context.h"
#include "core/stage/renderer_limits.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

QByteArray radianceHeader(int width, int height)
{
    return QString("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y %1 +X %2\n").arg(height).arg(width).toLatin1();
}

/// A run-length encoded row of eight pixels, each of which is `mantissa` · 2^(`exponent` − 136) in all channels.
QByteArray radianceRow(uchar mantissa, uchar exponent)
{
    const auto run = [](uchar value) { return QByteArray(1, '\x88') + static_cast<char>(value); };
    return QByteArray("\2\2\0\x08", 4) + run(mantissa).repeated(3) + run(exponent);
}

} // namespace

class EnvironmentTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aRadianceFileKeepsLightBeyondWhite()
    {
        const Scratch scratch;
        const auto panorama = readPanorama(
            scratch.write("sky.hdr", radianceHeader(8, 2) + radianceRow(128, 131) + radianceRow(128, 127)));
        COMPARE_NEAR(panorama->at({0.4, 0.9}, 0, true), 4, 1e-3);
        COMPARE_NEAR(panorama->at({0.4, 0.1}, 0, true), 0.25, 1e-4);
        COMPARE_NEAR(panorama->at({0.4, 0.1}, 0, false), 0.5371, 1e-4); // That is 0.25 in sRGB.
    }

    static void aBrokenOrHugePictureGetsAMessage()
    {
        const Scratch scratch;
        const QByteArray whole = radianceHeader(8, 2) + radianceRow(128, 131).repeated(2);
        const auto refusalFor = [&](const QByteArray& content) {
            const QString path = scratch.write(QString("sky-%1.hdr").arg(content.size()), content);
            return refusalOf([&] { readPanorama(path); });
        };
        for (qsizetype length = 0; length < whole.size(); ++length) {
            VERIFY_CONTAINS(refusalFor(whole.left(length)), "sky-");
        }
        VERIFY_CONTAINS(refusalFor(whole.chopped(4)), "cut short");
        VERIFY_CONTAINS(refusalFor(radianceHeader(16384, 8192)), "16384×8192");
        VERIFY_CONTAINS(refusalOf([] { readPanorama("builtin:moon"); }), "builtin:studio");

        const OpenedFile file = opened(scratch.write("a.bscene", sceneText(R"("environment": {"file": "none.hdr"})")));
        VERIFY_CONTAINS(warningsIn(file.report), "none.hdr");
        QVERIFY(!file.stage.panorama);
        VERIFY_CONTAINS(refusalOf([&] { opened(scratch.write("b.bscene", sceneText(R"("environment": {})"))); }),
                        "\"file\"");
    }

    static void anImagesAlphaIsIgnored()
    {
        const Scratch scratch;
        QImage image(1, 1, QImage::Format_ARGB32);
        image.setPixel(0, 0, qRgba(255, 51, 0, 0));
        COMPARE_NEAR(readPanorama(scratch.writeImage("sky.png", image))->at({0, 0}, 0.5, false), Color(1, 0.2, 0),
                     1e-3);
    }

    static void everyRigFindsItsEnvironmentAndTheirSidesMeet()
    {
        QCOMPARE_GE(builtInEnvironmentNames().size(), 4);
        for (const QString& name : builtInEnvironmentNames()) {
            const Panorama::Level level = builtInEnvironment(name);
            double gap = 0;
            for (std::size_t first = 0; first < level.texels.size(); first += level.size.x) {
                gap += glm::distance(level.texels[first], level.texels[first + level.size.x - 1]) /
                       static_cast<float>(level.size.y);
            }
            QCOMPARE_LE(gap, 0.02);
        }
        Report report;
        for (const LightRig& rig : allRigs(report)) {
            QVERIFY(!rig.setting.environment.isSet() ||
                    builtInEnvironmentNames().contains(rig.setting.environment.file));
        }
    }

    static void aSceneKeepsItsSettingAndWritesNoneThatItLacks()
    {
        const QString path = sourcePath("tests/fixtures/setting/every-field.bscene");
        Report report;
        const SceneFile file = readScene(path, report);
        QCOMPARE(warningsIn(report), "");
        QCOMPARE(file.scene.environment, (Environment{"builtin:sunset", -30, 1.5}));
        QCOMPARE(file.scene.backgroundKind, BackgroundKind::Gradient);
        QCOMPARE(Color(file.scene.backgroundTop.r, file.scene.backgroundBlur, file.scene.groundShadow),
                 Color(0.1, 0.4, 0.7));
        QVERIFY(file.scene.lights.at(0).shadow && file.scene.panes.at(0).headlight);
        const Material material = opened(path).stage.materials[0];
        QCOMPARE(Color(material.reflectivity, material.reflectionFresnel, material.reflectionBlur),
                 Color(0.6, 0.8, 0.2));
        QCOMPARE(parseScene(formatScene(file, path), path, report), file);
        for (const char* key : {"environment", "shadow", "background_", "reflect"}) {
            QVERIFY(!formatScene({}, path).contains(key));
        }
    }

    static void aRigOfVersion02LeavesTheBackgroundAlone()
    {
        Report report;
        const LightRig old = rigNamed(
            Scratch().write("old.bscene", sceneText(R"("ambient": 0.5, "background": 1, "lights": [])")), report);
        Scene expected = editorStudio();
        expected.lights.clear();
        expected.ambient = Color(0.5);
        QCOMPARE(withRig(editorStudio(), old, {}), expected);

        saveRig("bare", {}, {});
        QCOMPARE(withRig(editorStudio(), rigNamed("BARE", report), {}), Scene());
    }

    static void aSavedRigHasItsOwnCopyOfThePicture()
    {
        saveRig("copied", {.environment = {Scratch().writeImage("sky.png", stripes({Qt::red}))}}, {});
        Report report;
        COMPARE_NEAR(readPanorama(rigNamed("copied", report).setting.environment.file)->at({0, 0}, 0, false),
                     Color(1, 0, 0), 0);
    }

    static void panesTellWhatTheirRenderersLack()
    {
        const Stage stage = opened(sourcePath("tests/fixtures/setting/every-field.bscene")).stage.drawn();
        QVERIFY(lackedByRenderer(stage, paneFor("vtk")).contains("shadows"));
        QVERIFY(lackedByRenderer(stage, paneFor("rviz")).contains("reflections"));
        QCOMPARE(lackedByRenderer(stage, paneFor("babylon")), QStringList{"a blurred reflection"});
        QVERIFY(lackedByRenderer(stage, paneFor("threejs")).contains("an environment's brightness"));

        const Pane rviz = paneFor("rviz");
        for (const char* key : {"ambient", "specular", "specular_intensity", "shininess"}) {
            const FieldState state = findField<Material>(key)->rule({}, {.panes = {&rviz, 1}});
            QCOMPARE(state.state, FieldState::Idle);
            VERIFY_CONTAINS(state.reason, "RViz");
        }
    }
};

BURNISH_SUITE(EnvironmentTest);

} // namespace burnish::test

#include "environment_test.moc"
