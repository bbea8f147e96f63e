#include "core/assets/commit.h"
#include "core/assets/image_file.h"
#include "core/edit/assigning.h"
#include "core/formats/export.h"
#include "core/formats/json/json.h"
#include "core/formats/save.h"
#include "tests/support/crane.h"
#include "tests/support/samples.h"
#include "tests/support/stool.h"
#include "tests/support/suite.h"
#include "tests/support/unknown_content.h"

#include <QDir>
#include <QRegularExpression>

// Saving and exporting lose nothing that others need, and write only what is valid.
namespace burnish::test {
namespace {

SaveResult saveWithoutUnused(const QString& path)
{
    return saveEdit(path, [](EditableStage& stage) { stage.remove(unusedMaterials(stage)); });
}

Json gltfRootOf(const QString& path)
{
    return parseJson(materialTextOf(path), path);
}

QString exportedTo(const QString& source, const QString& path)
{
    return exportFile(opened(source), path).files.front();
}

} // namespace

class KeepingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aMaterialStaysForAnObjThatFindsTheLibraryByItsOwnName()
    {
        for (const char* start : {"", "mtllib gone.mtl\n", "mtllib empty.mtl\n"}) {
            const Scratch scratch;
            scratch.write("empty.mtl", "# Nothing.\n");
            writeStool(scratch, start + squareVertices + "usemtl spare\n" + squareFace);
            QVERIFY(saveWithoutUnused(scratch.write("other.obj", stoolObj)).concernsSharedMaterials);
            QCOMPARE(scratch.read("stool.mtl"), stoolMtl);
        }
    }

    static void aLibraryInAnotherFolderIsMentionedFirst()
    {
        const Scratch scratch;
        scratch.write("common/stool.mtl", stoolMtl);
        const SaveResult plan =
            saveWithoutUnused(scratch.write("stool.obj", QByteArray(stoolObj).replace("mtllib ", "mtllib common/")));
        VERIFY_CONTAINS(warningsIn(plan.sharing), "models in other folders may use it too");
    }

    static void aMaterialStaysForTheSceneBeside()
    {
        for (const char* extension : {"obj", "dae", "glb"}) {
            const Scratch scratch;
            const QString model = writeMarkedModel(scratch, extension);
            const QString scene = scratch.write(
                "any.bscene", sceneText(R"("assignments": [{"part": "a", "material": "spare"}], "model": )" +
                                        QByteArray("\"marked.") + QByteArray(extension) + '"'));
            Document document(opened(model));
            EditableStage stage = document.stage();
            stage.remove(unusedMaterials(stage));
            document.editStage("Remove", stage);
            VERIFY_CONTAINS(warningsIn(saveToModel(document).sharing), R"(any.bscene: This scene assigns "spare")");
            QCOMPARE(materialsOfTriangles(opened(scene).stage), "spare tin tin");

            document.undoStack().undo();
            QCOMPARE(document.stage().materials.size(), 3U);
        }
    }

    static void aMaterialStaysForAnAnimation()
    {
        for (const QByteArray target : {"m2/tint", "matt-fx/tint"}) {
            const Scratch scratch;
            const QString path = scratch.write(
                "crane.dae",
                craneText("crane.dae",
                          {{"<library_geometries>", R"(<library_animations><animation><channel source="#x" target=)" +
                                                        QByteArray("\"") + target +
                                                        "\"/></animation></library_animations><library_geometries>"}}));
            VERIFY_CONTAINS(warningsIn(saveWithoutUnused(path).lossy), "stays in the file");
            VERIFY_CONTAINS(scratch.read("crane.dae"), R"(id="m2")");
        }
    }

    /// Removing the first material would make the extension's index name another.
    static void anIndexInAnUnknownExtensionKeepsItsMeaning()
    {
        for (const auto& [value, count] : {std::pair("2", 3U), {"2.5", 2U}, {"7", 2U}}) {
            const Scratch scratch;
            const QString path = scratch.write(
                "crane.gltf",
                craneText("crane.gltf", {{R"("mesh": 0,)", R"("mesh": 0, "extensions": {"ACME_wear": {"worn": [)" +
                                                               QByteArray(value) + "]}},"}}));
            saveWithoutUnused(path);
            QCOMPARE(gltfRootOf(path)["materials"].items.size(), count);
        }
    }

    static void noOutputReplacesAnImageThatIsNamedAndNotShown()
    {
        for (const auto& [extension, image] :
             {std::pair("obj", "keep5.png"), {"obj", "keep9.png"}, {"dae", "keep2.png"}, {"gltf", "keep8.png"}}) {
            const Scratch scratch;
            const QString path = scratch.writeImage(image, stripes({Qt::blue}));
            const OpenedFile file = opened(writeMarkedModel(scratch, extension));
            VERIFY_CONTAINS(refusalOf([&] { exportPicture(file, path, stripes({Qt::red})); }), "uses it as a map");
        }
    }

    static void linesKeepTheirMaterial_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::addRow("in a later group")
            << QByteArray("usemtl wood\ng a\nf 1 2 3\ng wire\nl 1 2\ng b\nf 1 2 3\n")
            << QByteArray("usemtl spare\ng a\nf 1 2 3\ng wire\nusemtl wood\nl 1 2\ng b\nf 1 2 3\n");
        QTest::addRow("with no face left") << QByteArray("usemtl wood\nf 1 2 3\np 1\nl 1 2\n")
                                           << QByteArray("usemtl spare\nf 1 2 3\nusemtl wood\np 1\nl 1 2\n");
        QTest::addRow("without a material")
            << QByteArray("f 1 2 3\nl 1 2\n") << QByteArray("usemtl spare\nf 1 2 3\nusemtl (null)\nl 1 2\n");
    }

    static void linesKeepTheirMaterial()
    {
        QFETCH(const QByteArray, before);
        QFETCH(const QByteArray, after);
        const Scratch scratch;
        const QByteArray start = "mtllib stool.mtl\n" + squareVertices;
        saveEdit(writeStool(scratch, start + before), [](EditableStage& stage) {
            assignByName(stage, {{0, 1}}, "spare");
            stage.remove(unusedMaterials(stage));
        });
        QCOMPARE(scratch.read("stool.obj"), start + after);
        QCOMPARE(scratch.read("stool.mtl").contains("newmtl wood"), after.contains("wood"));
    }

    static void aSceneKeepsAnEmbeddedImageThatNoMaterialHasAnyMore()
    {
        const auto uriOf = [](const QColor& color) {
            return QByteArray(R"({"uri": "data:image/png;base64,@"})")
                .replace('@', encodePng(stripes({color})).toBase64());
        };
        const Scratch scratch;
        const QString model = writeMarkedModel(scratch, "glb");
        replaceInMaterialText(model, R"({"uri": "oak.png"}, {"uri": "keep8.png"})",
                              uriOf(Qt::red) + ", " + uriOf(Qt::blue));
        const QString scene = scratch.write(
            "a.bscene",
            sceneText(R"("model": "marked.glb", "materials": {"tin": {"maps": {"diffuse": {"file": "embedded:0"}}}})"));
        saveEdit(model, "oak", [](Material& oak) { oak.maps[MapSlot::Diffuse] = {}; });
        QCOMPARE(opened(scene).stage.images.value("embedded:0").pixels().pixelColor(0, 0), QColor(Qt::red));
    }

    static void whatAnotherProgramChangesInAnExportShows()
    {
        const Scratch scratch;
        scratch.writeImage("t.png", stripes({Qt::red}));
        const QString path = exportedTo(scratch.writeSquare("Ka 0.3 0.3 0.3\nKs 0.5 0.5 0.5"), scratch.path("m.glb"));
        replaceInMaterialText(path, R"("scene": 0)",
                              R"("scene": 0, "images": [{"uri": "t.png"}], "textures": [{"source": 0}])");
        replaceInMaterialText(path, R"("metallicFactor": 0)",
                              R"("metallicFactor": 0, "baseColorTexture": {"index": 0})");
        replaceInMaterialText(path, R"("emissiveFactor": [0, 0, 0])", R"("emissiveFactor": [1, 0, 0])");
        for (int round = 0; round < 2; ++round) {
            const Material paint = materialIn(path, "paint");
            QCOMPARE(std::tuple(paint.maps[MapSlot::Diffuse].file, paint.emissive, paint.ambient),
                     std::tuple(scratch.path("t.png"), Color(1, 0, 0), Color(0.3)));
            saveEdit(path, "paint", [](Material& material) { material.shininess += 1; });
        }
    }

    static void noMapGoesOnAPrimitiveWithoutUvs()
    {
        const Scratch scratch;
        const QString model = writeMarkedModel(scratch, "gltf");
        replaceInMaterialText(model, R"(, "TEXCOORD_0": 1}, "material": 1)", R"(}, "material": 1)");
        const QByteArray before = materialTextOf(model);
        for (const char* material : {"oak", "copy"}) {
            const SaveResult plan = saveEdit(model, [&](EditableStage& stage) {
                assignByName(stage, {{1, 2}}, material);
            });
            VERIFY_CONTAINS(warningsIn(plan.unwritable), "none on faces without texture coordinates");
            QCOMPARE(materialTextOf(model), before);
        }
    }

    static void aGlbDropsTheImagesThatWereAddedAndReplaced()
    {
        const Scratch scratch;
        const QString model = exportedTo("builtin:cube", scratch.path("m.glb"));
        const qsizetype bare = scratch.read("m.glb").size();
        Document document(opened(model));
        const auto setMap = [&](MapSlot slot, const QColor& color) {
            Material material = document.stage().materials.front();
            material.maps[slot] = {
                scratch.write(color.name() + ".png", encodePng(stripes({color})) + QByteArray(50'001, 'x'))};
            document.editMaterials("Edit", {{0, material}});
            saveToModel(document);
        };
        const auto colorInFile = [&](MapSlot slot) {
            const EditableStage stage = opened(model).stage;
            return stage.images.value(stage.materials.front().maps[slot].file).pixels().pixelColor(0, 0);
        };
        setMap(MapSlot::Diffuse, Qt::red);
        setMap(MapSlot::Bump, Qt::gray); // Only Burnish's own values name this one.
        setMap(MapSlot::Diffuse, Qt::green);
        setMap(MapSlot::Diffuse, Qt::blue);
        QCOMPARE(gltfRootOf(model)["images"].items.size(), 2U);
        QCOMPARE_LT(scratch.read("m.glb").size(), bare + 102'000);
        QCOMPARE(std::pair(colorInFile(MapSlot::Diffuse), colorInFile(MapSlot::Bump)),
                 std::pair(QColor(Qt::blue), QColor(Qt::gray)));
        QCOMPARE(diffusesSeenByAssimp(model).size(), 1U);

        document.undoStack().undo();
        saveToModel(document);
        QCOMPARE(colorInFile(MapSlot::Diffuse), QColor(Qt::green));
    }

    static void aFileInACodePageGetsNoUtf8()
    {
        const auto rename = [](const QString& path, const QString& name) {
            saveEdit(path, [&](EditableStage& stage) { stage.materials.edit(0).name = name; });
        };
        const Scratch scratch;
        for (const QString& path : {scratch.write("crane.gltf", craneText("crane.gltf", {{"base", "C\xF4t\xE9"}})),
                                    scratch.write("crane.dae", craneText("crane.dae", {{"base", "C\xF4t\xE9"}})),
                                    writeStool(scratch, QByteArray(stoolObj).replace("seat", "C\xF4t\xE9"))}) {
            rename(path, "Grün");
            const EditableStage stage = opened(path).stage;
            QCOMPARE(stage.materials.front().name + stage.model->mesh.layout.partNames.front(), "GrünCôté");
            QVERIFY(!scratch.read(QFileInfo(path).fileName()).contains("ü"));
        }
        VERIFY_CONTAINS(refusalOf([&] { rename(scratch.path("stool.obj"), "木"); }),
                        "windows-1252, which cannot spell");
    }

    static void exportedImagesDifferInMoreThanCase()
    {
        const Scratch scratch;
        scratch.writeImage("a/Wood.png", stripes({Qt::red}));
        scratch.writeImage("b/wood.png", stripes({Qt::blue}));
        scratch.writeImage("out/WOOD.png", stripes({Qt::green}));
        exportedTo(scratch.writeSquare("map_Kd a/Wood.png\nmap_Ke b/wood.png"), scratch.path("out/m.obj"));
        QCOMPARE(QDir(scratch.path("out")).entryList({"*.png"}).join(' ').toLower(), "wood-2.png wood-3.png wood.png");
    }

    /// 0.5 · 8 / (100 + 1) keeps the highlight's energy, and viewers multiply the factor by 0.04.
    static void anExportAndAnEditGiveOneReflectance()
    {
        const Scratch scratch;
        const auto change = [](Material& material) {
            material.specular = Color(0.5);
            material.shininess = 100;
        };
        const QString edited = scratch.write("crane.gltf", craneText("crane.gltf"));
        const QString ownEdited = exportedTo(edited, scratch.path("own.glb"));
        OpenedFile file = opened(edited);
        change(file.stage.materials.edit(0));
        const QString exported = exportFile(file, scratch.path("exported.glb")).files.front();
        saveEdit(edited, "paint", change);
        saveEdit(ownEdited, "paint", change);
        for (const auto& [path, index] : {std::pair(edited, 1), {ownEdited, 0}, {exported, 0}}) {
            const Json specular = gltfRootOf(path)["materials"].at(index)["extensions"]["KHR_materials_specular"];
            COMPARE_NEAR(0.04 * specular["specularColorFactor"].at(0).toNumber(1) *
                             specular["specularFactor"].toNumber(1),
                         4.0 / 101, 1e-5);
        }
    }

    /// glTF multiplies the base colour by the vertex colours, whatever that colour is.
    static void aDiffuseEditOverVertexColorsIsWhatOthersSee()
    {
        for (const char* material : {R"(, "material": 2)", ""}) {
            const Scratch scratch;
            const QString path = writeMarkedModel(scratch, "gltf");
            replaceInMaterialText(path, R"("TEXCOORD_0": 1}, "material": 0)",
                                  R"("COLOR_0": 0})" + QByteArray(material));
            const Material shown = opened(path).stage.materials.front();
            QVERIFY(shown.vertexColorMultiplies && shown.diffuseSource == ColorSource::Color1 &&
                    shown.diffuse == Color(1));

            saveEdit(path, shown.name, [](Material& edited) { edited.diffuse = {1, 0, 0}; });
            QVERIFY(materialIn(path, shown.name).vertexColorMultiplies);
            VERIFY_CONTAINS(materialTextOf(path), R"("baseColorFactor": [1, 0, 0, 1])");
            saveEdit(path, shown.name, [](Material& edited) { edited.vertexColorMultiplies = false; });
            VERIFY_CONTAINS(materialTextOf(path), R"("baseColorFactor": [1, 1, 1, 1])");
        }
    }

    /// Each checkpoint of the commit is a moment at which the process could be killed.
    static void eachStateOfASaveIsAWholeModel()
    {
        const Scratch scratch;
        OpenedFile file = opened(writeStool(scratch));
        file.stage.materials.edit(0).name = "oak";
        QSet<QByteArray> libraries;
        commit(planSave(file).writes, {.checkpoint = [&] {
                   libraries << scratch.read("stool.mtl");
                   QCOMPARE(opened(file.path).stage.materials.front().diffuse, Color(1, 0, 0));
               }});
        QCOMPARE(libraries.size(), 2);
        QCOMPARE(scratch.read("stool.mtl"), QByteArray(stoolMtl).replace("wood", "oak"));
        QCOMPARE(scratch.entries(), (QStringList{"stool.mtl", "stool.obj"}));
    }
};

BURNISH_SUITE(KeepingTest);

} // namespace burnish::test

#include "keeping_test.moc"
