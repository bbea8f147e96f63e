#include "core/assets/commit.h"
#include "core/document/file_watch.h"
#include "core/document/saving.h"
#include "core/edit/assigning.h"
#include "core/formats/export.h"
#include "tests/support/crane.h"
#include "tests/support/stool.h"
#include "tests/support/suite.h"

#include <QSignalSpy>

namespace burnish::test {
namespace {

void setShininess(Document& document, const QString& name, double shininess)
{
    const std::size_t index = findMaterial(document.stage(), name).value();
    Material material = document.stage().materials[index];
    material.shininess = shininess;
    document.editMaterials("Change", {{index, material}});
}

/// A square in an OBJ, and the crane in a COLLADA file. Both have a material "paint", and each has been edited.
struct TwoModels {
    Scratch scratch;
    QString square = scratch.writeSquare("Kd 1 0 0\nKs 1 1 1\nNs 1\n");
    QString crane = scratch.write("crane.dae", craneText("crane.dae"));
    Document document{openModels({square, crane}, {})};

    TwoModels()
    {
        setShininess(document, "paint", 11);
        setShininess(document, "paint 2", 22);
    }

    /// As another program would, it renames the crane's "rubber".
    void changeCrane() const
    {
        scratch.write("crane.dae", craneText("crane.dae", {{"name=\"rubber\"", "name=\"tyre\""}}));
    }
};

} // namespace

class SeveralModelsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void shareOneStage()
    {
        const TwoModels two;
        const EditableStage& stage = two.document.stage();
        QCOMPARE(materialsOfTriangles(stage), "paint paint paint 2 paint 2 paint 2 rubber rubber rubber");
        QCOMPARE(stage.model->mesh.layout.partNames, QStringList({"default", "base", "jib"}));
        QCOMPARE(stage.stateOf(0).origin.model, two.square);
        QCOMPARE(stage.stateOf(1).origin.model, two.crane);
    }

    static void bothAreSavedAfterOneHasChangedOnDisk()
    {
        TwoModels two;
        Document& document = two.document;
        FileWatch watch;
        watch.watch(document.file().files());
        const QSignalSpy changes(&watch, &FileWatch::changed);
        two.changeCrane();
        QTRY_COMPARE(changes.size(), 1);
        const QStringList changed = changes.front().front().value<FileStamps>().keys();
        QCOMPARE(changed, QStringList{two.crane});

        const std::shared_ptr<const Model> square = document.file().models.front().geometry;
        document.reload(reopenFile(document.file(), changed, {}));
        QCOMPARE(document.file().models.front().geometry, square);
        QVERIFY(findMaterial(document.stage(), "tyre"));

        QCOMPARE(saveDocument(document, SaveTarget::OpenFile).files.size(), 2U);
        QVERIFY(!document.isModified());
        QCOMPARE(two.scratch.read("lib.mtl"), "newmtl paint\nKd 1 0 0\nKs 1 1 1\nNs 11\n");
        QCOMPARE(materialIn(two.crane, "paint").shininess, 22);
        VERIFY_CONTAINS(two.scratch.read("crane.dae"), "name=\"tyre\"");
    }

    static void neitherIsSavedIfOneChangesJustBeforeTheCommit()
    {
        TwoModels two;
        const QByteArray library = two.scratch.read("lib.mtl");
        const auto interfere = [&](const SavePlan& /*plan*/) {
            two.changeCrane();
            return true;
        };
        QVERIFY_THROWS_EXCEPTION(ChangedMeanwhile,
                                 saveDocument(two.document, SaveTarget::OpenFile, {}, {.review = interfere}));
        QCOMPARE(two.scratch.read("lib.mtl"), library);
        QCOMPARE_NE(materialIn(two.crane, "paint").shininess, 22);
        QVERIFY(two.document.isModified());

        saveDocument(two.document, SaveTarget::OpenFile);
        QCOMPARE(materialIn(two.square, "paint").shininess, 11);
        QCOMPARE(materialIn(two.crane, "paint").shininess, 22);
        VERIFY_CONTAINS(two.scratch.read("crane.dae"), "name=\"tyre\"");
    }

    static void neitherIsSavedIfOneCannotHoldItsEdits()
    {
        TwoModels two;
        const QByteArray library = two.scratch.read("lib.mtl");
        EditableStage stage = two.document.stage();
        assignByName(stage, {{2, 4}}, "paint");
        two.document.editStage("Assign", stage);

        const SaveResult result = saveDocument(two.document, SaveTarget::OpenFile);
        QVERIFY(result.isBlocked);
        VERIFY_CONTAINS(warningsIn(result.unwritable), "belongs to another model");
        QCOMPARE(two.scratch.read("lib.mtl"), library);
        QCOMPARE(two.scratch.read("crane.dae"), craneText("crane.dae"));
    }

    static void aNewMaterialGoesToTheModelWhoseFacesHaveIt()
    {
        const Scratch scratch;
        const QString stool = writeStool(scratch);
        Document document(openModels({scratch.writeSquare("Kd 1 0 0\n"), stool}, {}));
        EditableStage stage = document.stage();
        assignMaterial(stage, {{2, 4}}, addMaterial(stage, {.name = "felt"}));
        document.editStage("Assign", stage);

        saveDocument(document, SaveTarget::OpenFile);
        QCOMPARE(materialsOfFaces(scratch.read("stool.obj")), "felt wood wood wood wood");
        QCOMPARE(scratch.read("lib.mtl"), "newmtl paint\nKd 1 0 0\n");
        QCOMPARE(materialsOfTriangles(document.stage()), "paint paint felt felt wood wood wood wood wood wood");
        QVERIFY(!document.isModified());
    }

    static void embeddedImagesOfOneNameStayApart()
    {
        const Scratch scratch;
        QStringList paths;
        for (const QColor color : {Qt::red, Qt::blue}) {
            scratch.writeImage("map.png", stripes({color}));
            paths << scratch.path(color.name() + ".glb");
            exportFile(opened(scratch.writeSquare("map_Kd map.png\n")), paths.back());
        }
        Document document(openModels(paths, {}));
        setShininess(document, "paint 2", 22);
        saveDocument(document, SaveTarget::OpenFile);

        const auto colorOf = [](const Stage& stage, std::size_t material) {
            return stage.images[stage.materials[material].maps[MapSlot::Diffuse].file].pixels().pixelColor(0, 0);
        };
        QCOMPARE(colorOf(document.stage(), 0), Qt::red);
        QCOMPARE(colorOf(document.stage(), 1), Qt::blue);
        QCOMPARE(colorOf(opened(paths.back()).stage, 0), Qt::blue);
        QCOMPARE(materialIn(paths.back(), "paint").shininess, 22);
    }

    static void twoEditsOfOneLibraryAreRefused()
    {
        const Scratch scratch;
        const QString first = scratch.writeSquare("Ns 1\n");
        Document document(openModels({first, scratch.write("copy.obj", scratch.read("model.obj"))}, {}));
        setShininess(document, "paint", 11);
        setShininess(document, "paint 2", 22);
        VERIFY_CONTAINS(refusalOf([&] { saveDocument(document, SaveTarget::OpenFile); }),
                        "lib.mtl: Two of the open models");
        QCOMPARE(scratch.read("lib.mtl"), "newmtl paint\nNs 1\n");
    }
};

BURNISH_SUITE(SeveralModelsTest);

} // namespace burnish::test

#include "several_models_test.moc"
