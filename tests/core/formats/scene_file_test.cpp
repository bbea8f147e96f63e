#include "core/assets/commit.h"
#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/formats/native/preset_file.h"
#include "core/formats/native/scene_file.h"
#include "tests/support/chance.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

namespace burnish::test {

class SceneFileTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void writesAPresetThatDiffsWell()
    {
        const Scratch scratch;
        Material material{.name = "Jade", .diffuse = {0.54, 0.89, 0.63}, .shininess = 12.8};
        material.maps[MapSlot::Bump] = {.file = scratch.write("maps/veins.png", {}), .strength = 0.5};
        scratch.write("presets/other", {});
        commit(planPreset(scratch.path("presets/jade.bmat"), material, {}));
        QCOMPARE(scratch.read("presets/jade.bmat"),
                 readFile(sourcePath("tests/fixtures/jade.bmat"), limits::textBytes));
    }

    static void aPresetHoldsTheOptionalFieldsThatItUses()
    {
        Material material{.name = "Leaf",
                          .diffuseSource = ColorSource::Color1,
                          .vertexColorMultiplies = true,
                          .vertexAlpha = true,
                          .alphaCutoff = 0.25,
                          .doubleSided = false};
        material.maps[MapSlot::Diffuse] = {.file = "embedded:leaf.png",
                                           .rotation = 30,
                                           .wrapU = Wrap::Mirror,
                                           .wrapV = Wrap::Clamp,
                                           .nearest = true,
                                           .uvSet = UvSet::Second};
        const QString path = sourcePath("tests/fixtures/every-field.bmat");
        Report report;
        QCOMPARE(parsePreset(readFile(path, limits::textBytes), path, report), material);
        QCOMPARE(formatPreset(material, path), readFile(path, limits::textBytes));
    }

    static void aDiffuseSourceMultipliesOnlyIfItsOverrideSaysSo()
    {
        const Material base{.diffuseSource = ColorSource::Color1, .vertexColorMultiplies = true};
        Material material = base;
        applyOverride(material, {.values = {.diffuseSource = ColorSource::Color2}, .keys = {"diffuse_source"}});
        QCOMPARE(material, Material{.diffuseSource = ColorSource::Color2});

        const Material edited{.diffuseSource = ColorSource::Color2, .vertexColorMultiplies = true};
        applyOverride(material = base, differenceOf(base, edited));
        QCOMPARE(material, edited);
    }

    static void readsBackAnyLegalValuesExactly()
    {
        const Scratch scratch;
        Chance chance(7);
        for (int round = 0; round < 200; ++round) {
            SceneFile file{chance.anyLegal<Scene>()};
            file.scene.model = scratch.path("models/a b.obj");
            file.scene.lights = {chance.anyLegal<Light>(), chance.anyLegal<Light>()};
            file.scene.camera = chance.anyLegal<Camera>();
            file.scene.panes = {chance.anyLegal(paneFor("phong")), chance.anyLegal(paneFor("phong"))};
            std::vector<Material> edited{chance.anyLegal<Material>()};
            edited[0].maps[mapSlots.at(chance.below(8))] = chance.anyLegal(TextureMap{scratch.path("a.png")});
            const std::vector<Material> originals(1);
            file.materials.overrides = recordOverrides(originals, edited, {});

            Report report;
            const QString path = scratch.path("scene.bscene");
            const SceneFile again = parseScene(formatScene(file, path), path, report);
            QCOMPARE(again.scene, file.scene);
            QCOMPARE(applyOverrides(originals, again.materials.overrides), edited);
            commit(planPreset(scratch.path("preset.bmat"), edited[0], {}));
            QCOMPARE(readPreset(scratch.path("preset.bmat"), report), edited[0]);
        }
    }

    static void readsFilesAsEditorsSaveThem()
    {
        const QString text = "// Mine\r\n{\"format\": \"burnish-material\", /* as ever */ \"version\": 1,\r\n\"name\": "
                             "\"grün\", \"diffuse\": \"#ff3300\", \"ambient\": 0.5}";
        const auto marked = [&](QStringConverter::Encoding encoding) {
            return QByteArray(QStringEncoder(encoding, QStringConverter::Flag::WriteBom).encode(text));
        };
        for (const QByteArray& bytes : {text.toUtf8(), text.toLatin1(), marked(QStringConverter::Utf8),
                                        marked(QStringConverter::Utf16LE), marked(QStringConverter::Utf16BE)}) {
            Report report;
            QCOMPARE(parsePreset(bytes, "a.bmat", report),
                     (Material{.name = "grün", .ambient = Color(0.5), .diffuse = {1, 0.2, 0}}));
            QVERIFY(report.empty());
        }
    }

    static void warnsOfUnknownKeysAndKeepsThem()
    {
        const Scratch scratch;
        const OpenedFile file = opened(
            scratch.write("a.bscene", sceneText(R"("id": 18446744073709551615, "lights": [{"glow": {"a": [1, "x"]}}],
            "materials": {"default": {"sheen": 2, "maps": {"ao": null}}, "absent": {"opacity": 0.5}})")));
        for (const char* key : {"\"id\"", "\"lights[0].glow\"", "\"materials.default.sheen\"",
                                "\"materials.default.maps.ao\"", "\"absent\""}) {
            VERIFY_CONTAINS(warningsIn(file.report), key);
        }
        commit(planScene(file.path, sceneFileOf(file.stage)));
        const QByteArray saved = scratch.read("a.bscene").simplified();
        for (const char* kept : {R"("id": 18446744073709551615)", R"("glow": { "a": [ 1, "x" ] })", R"("sheen": 2)",
                                 R"("ao": null)", R"("absent": { "opacity": 0.5 })"}) {
            VERIFY_CONTAINS(saved, kept);
        }
    }

    static void refusesWithTheFileTheKeyAndWhatIsAllowed()
    {
        const std::vector<std::pair<QByteArray, QString>> refusals{
            {sceneText(R"("lights": [{}, {"outer_angle": 91}])"),
             "a.bscene: lights[1].outer_angle must be a number from 0 to 90, not 91."},
            {sceneText(R"("materials": {"*": {"unlit": "yes"}})"),
             "a.bscene: materials.*.unlit must be true or false, not \"yes\"."},
            {sceneText(R"("panes": [{"convention": "pbr"}])"),
             "a.bscene: panes[0].convention must be one of \"phong\", "},
            {sceneText(R"("panes": [])"), "a.bscene: panes must be an array of 1 to 4 objects"},
            {sceneText(R"("camera": 3)"), "a.bscene: camera must be an object, not 3."},
            {sceneText("\n\n\"ambient\": 1e999"), "a.bscene:3: This is not valid JSON"},
            {sceneText("\"x\": " + QByteArray(100'000, '[')), "a.bscene: Values are nested more than 64 deep"},
            {R"({"format": "burnish-scene", "version": 2, "lights": 5})",
             "a.bscene: The file has version 2, which is newer"},
            {R"({"format": "burnish-material", "version": 1})", "a.bscene: format must be \"burnish-scene\""},
            {"{}", "a.bscene: The file must say \"format\""}};
        for (const auto& [text, message] : refusals) {
            Report report;
            VERIFY_CONTAINS(refusalOf([&, content = text] { parseScene(content, "a.bscene", report); }), message);
        }
    }

    static void appliesTheStarFirstAndMapsSlotBySlot()
    {
        const Scratch scratch;
        const QString image = scratch.writeImage("a.png", stripes({Qt::gray}));
        scratch.writeSquare("Ns 5\nKd 0.1\nmap_Kd a.png\nmap_Ks a.png");
        const Material material = opened(scratch.write("a.bscene", sceneText(R"("model": "model.obj",
            "materials": {"paint": {"shininess": 7, "maps": {"specular": null}}, "*": {"shininess": 6, "opacity": 0.5}})")))
                                      .stage.materials.front();
        Material expected{.name = "paint", .diffuse = Color(0.1), .specular = Color(0), .shininess = 7, .opacity = 0.5};
        expected.maps[MapSlot::Diffuse].file = image;
        QCOMPARE(material, expected);
    }

    static void aSceneAndItsModelCanBeMovedTogether()
    {
        const Scratch scratch;
        EditableStage stage = opened(scratch.write("old/models/square.obj", squareVertices + squareFace)).stage;
        stage.materials.edit(0).maps[MapSlot::Diffuse].file = scratch.writeImage("old/a.png", stripes({Qt::red}));
        commit(planScene(scratch.path("old/a.bscene"), sceneFileOf(stage)));
        QVERIFY(QDir().rename(scratch.path("old"), scratch.path("new")));
        const OpenedFile moved = opened(scratch.path("new/a.bscene"));
        QCOMPARE(warningsIn(moved.report), "");
        QCOMPARE(moved.stage.materials[0].maps[MapSlot::Diffuse].file, scratch.path("new/a.png"));
    }

    static void writesAnEmbeddedImageBesideThePresetAndOverNothing()
    {
        const Scratch scratch;
        const EditableStage stage = opened(sourcePath("tests/cases/import/gltf-embedded-image/model.gltf")).stage;
        scratch.write("paint-0.png", "someone's file");
        for (int saving = 0; saving < 2; ++saving) {
            commit(planPreset(scratch.path("paint.bmat"), stage.materials.front(), *stage.model));
        }
        QCOMPARE(scratch.entries(), (QStringList{"paint-0-2.png", "paint-0.png", "paint.bmat"}));
        QCOMPARE(scratch.read("paint-0.png"), "someone's file");
        QCOMPARE(opened(scratch.path("paint.bmat")).stage.images.begin()->pixels(), stage.images.begin()->pixels());
    }
};

BURNISH_SUITE(SceneFileTest);

} // namespace burnish::test

#include "scene_file_test.moc"
