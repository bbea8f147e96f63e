#include "core/document/preview.h"
#include "core/document/selection.h"
#include "core/edit/assigning.h"
#include "core/edit/presets_on_stage.h"
#include "core/edit/scene_edits.h"
#include "core/formats/export.h"
#include "tests/support/stool.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

const QString allWood = "wood wood wood wood wood wood wood wood";
const QString steelLegs = "wood wood steel steel steel steel wood wood";

void assignIn(Document& document, const TriangleSet& faces, const QString& name)
{
    EditableStage edited = document.stage();
    assignByName(edited, faces, name);
    document.editStage("Assign", edited);
}

void renameIn(Document& document, const QString& old, const QString& name)
{
    EditableStage edited = document.stage();
    edited.materials.edit(findMaterial(edited, old).value()).name = name;
    document.editStage("Rename", edited);
}

void changeObj(Document& document, const Scratch& scratch, const QByteArray& obj)
{
    document.reload(reopenFile(document.file(), {scratch.write("stool.obj", obj)}, {}));
}

} // namespace

class AssigningTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void assigningAndSavingNeverReadTheMeshAgain()
    {
        const Scratch scratch;
        Document document(opened(writeStool(scratch)));
        const std::shared_ptr<const Model> asRead = document.stage().model;
        assignIn(document, stoolLegs, "steel");
        QCOMPARE(materialsOfTriangles(document.stage()), steelLegs);
        QCOMPARE(document.undoStack().count(), 1);
        document.undoStack().undo();
        QCOMPARE(document.stage().model, asRead);
        QVERIFY(!document.isModified());

        document.undoStack().redo();
        const std::shared_ptr<const Model> assigned = document.stage().model;
        saveToModel(document);
        QCOMPARE(document.stage().model, assigned);
        QVERIFY(!document.isModified());
    }

    static void undoingPastASaveAndSavingAgainTakesItAllBack()
    {
        const Scratch scratch;
        Document document(opened(writeStool(scratch)));
        assignIn(document, stoolLegs, "steel");
        renameIn(document, "wood", "oak");
        saveToModel(document);
        document.undoStack().setIndex(0);
        QVERIFY(document.isModified());
        saveToModel(document);
        QCOMPARE(materialsOfFaces(scratch.read("stool.obj")), "wood wood wood wood wood");
        QCOMPARE(scratch.read("stool.mtl").trimmed(), stoolMtl.trimmed());
    }

    static void anUnsavedAssignmentFollowsItsFacesOrWaits()
    {
        const Scratch scratch;
        Document document(opened(writeStool(scratch)));
        assignIn(document, stoolLegs, "steel");
        changeObj(document, scratch, QByteArray(stoolObj).replace("g seat\n", "g seat\nf 1 2 3\n"));
        QCOMPARE(materialsOfTriangles(document.stage()), "wood " + steelLegs);

        changeObj(document, scratch, QByteArray(stoolObj).replace("f 5 6 7", "f 1 2 3"));
        QCOMPARE(materialsOfTriangles(document.stage()), allWood);
        VERIFY_CONTAINS(warningsIn(document.report()),
                        R"("steel": The material's assignment to "legs" no longer fits)");

        changeObj(document, scratch, stoolObj);
        QCOMPARE(materialsOfTriangles(document.stage()), steelLegs);
        QCOMPARE(warningsIn(document.report()), "");
    }

    static void aSceneSaysWhatNoLongerFitsAndKeepsIt()
    {
        const Scratch scratch;
        Document document(opened(writeStool(scratch)));
        assignIn(document, stoolFirstLeg, "steel");
        assignIn(document, stoolSeat, "spare");
        const QString scene = exportFile(document.file(), scratch.path("a.bscene")).files.front();

        scratch.write("stool.obj", QByteArray(stoolObj).replace("f 5 6 7\nf 9 10 11 12\n", "f 9 10 11 12\nf 5 6 7\n"));
        const OpenedFile changed = opened(scene);
        QCOMPARE(materialsOfTriangles(changed.stage), "spare spare wood wood wood wood wood wood");
        QCOMPARE(
            warningsIn(changed.report),
            scene +
                R"(: material "steel": The material's assignment to "legs" no longer fits the model, and is not applied.)");

        exportFile(changed, scene);
        QVERIFY(QFile::remove(scratch.path("stool.obj")));
        exportFile(openFile(scene, {}, MissingModel::UsePlaceholder), scene);
        scratch.write("stool.obj", stoolObj);
        QCOMPARE(materialsOfTriangles(opened(scene).stage), "spare spare steel wood wood steel wood wood");
    }

    static void aSceneStaysWholeOnceItIsWrittenIntoItsModel()
    {
        const Scratch scratch;
        Document document(opened(writeStool(scratch)));
        Scene pinning = document.scene();
        pinning.panes[0].pinned = pinnedCopies(document.stage(), std::array<std::size_t, 1>{0});
        document.editScene("Pin", pinning);
        assignIn(document, stoolLegs, "metal");
        renameIn(document, "metal", "steel");
        renameIn(document, "wood", "oak");
        const QString scene = exportFile(document.file(), scratch.path("a.bscene")).files.front();
        document.markSavedAsScene(scene);
        QVERIFY(differsFromModel(document.stage()));

        saveToModel(document);
        QVERIFY(!differsFromModel(document.stage()) && !document.isModified());
        for (const OpenedFile& file : {document.file(), opened(scene)}) {
            QCOMPARE(warningsIn(file.report), "");
            QCOMPARE(materialsOfTriangles(file.stage), QString(steelLegs).replace("wood", "oak"));
            QCOMPARE(file.stage.materials.size(), 3U);
            QCOMPARE(file.stage.scene.panes[0].pinned.at(0).target, "oak");
        }
    }

    static void anOverrideOfEveryMaterialLeavesTheUnusedOnesOfTheLibrary()
    {
        const Scratch scratch;
        writeStool(scratch);
        Document document(opened(scratch.write(
            "a.bscene", sceneText(R"("model": "stool.obj", "materials": {"*": {"diffuse": [0, 0, 1]}})"))));
        saveToModel(document);
        QCOMPARE(scratch.read("stool.mtl"), QByteArray(stoolMtl).replace("Kd 1 0 0", "Kd 0 0 1"));
    }

    static void anUnusedMaterialGetsItsImagesWhenItIsWorn()
    {
        const Scratch scratch;
        const QString image = scratch.writeImage("n.png", stripes({QColor(128, 128, 255)}));
        Document document(opened(writeStool(scratch, stoolObj, stoolMtl + "map_Bump n.png\n")));
        assignIn(document, stoolSeat, "spare");
        QCOMPARE(document.stage().materials[1].maps[MapSlot::Normal].file, image);
        QVERIFY(!document.stage().images.value(image).isNull());
        QCOMPARE(saveToModel(document).writes.paths(), QStringList{scratch.path("stool.obj")});
    }

    static void aLibraryAloneGainsLosesAndRenamesMaterials()
    {
        const Scratch scratch;
        Document document(opened(scratch.write("alone.mtl", stoolMtl)));
        EditableStage edited = document.stage();
        Material copy = edited.materials[0];
        copy.name = "pine";
        addMaterial(edited, copy, 0);
        edited.materials.edit(1).name = "moss";
        deleteMaterials(edited, std::array<std::size_t, 1>{0});
        document.editStage("Edit", edited);
        saveToModel(document);
        QCOMPARE(scratch.read("alone.mtl"),
                 "# For later.\nnewmtl moss\nKd 0 1 0\nillum 0\n\nnewmtl pine\nKd 1 0 0\nNi 1.4\nillum 0\n");
        document.undoStack().undo();
        saveToModel(document);
        QCOMPARE(opened(document.path()).stage.materials.values(),
                 (std::vector{opened(writeStool(scratch)).stage.materials[1],
                              opened(writeStool(scratch)).stage.materials[0]}));
    }

    static void deletingGivesFacesBackWhatTheFileGivesThem()
    {
        const Scratch scratch;
        EditableStage stage = opened(writeStool(scratch)).stage;
        assignByName(stage, stoolLegs, "steel");
        deleteMaterials(stage, std::array<std::size_t, 1>{2});
        stage.followAssignments();
        QCOMPARE(materialsOfTriangles(stage), allWood);
        deleteMaterials(stage, std::array<std::size_t, 1>{0});
        stage.followAssignments();
        QCOMPARE(materialsOfTriangles(stage), QString(allWood).replace("wood", "spare"));
    }

    static void asOpenedAlsoShowsWhatTheFacesWore()
    {
        const Scratch scratch;
        Document document(opened(writeStool(scratch)));
        Preview preview(document);
        EditableStage edited = document.stage();
        deleteMaterials(edited, std::array<std::size_t, 1>{0});
        document.editStage("Delete", edited);
        preview.setAsOpened(true);
        QCOMPARE(materialsOfTriangles(preview.stage()), allWood);
    }

    static void aPresetIsTriedAndAppliedOnTheSelectedFacesAlone()
    {
        const Scratch scratch;
        Document document(opened(writeStool(scratch)));
        Preview preview(document);
        preview.setFocus({0}, stoolLegs);
        preview.tryPreset(Material{.name = "steel"});
        QCOMPARE(materialsOfTriangles(preview.stage()), steelLegs);
        QCOMPARE(materialsOfTriangles(document.stage()), allWood);

        EditableStage stage = document.stage();
        stage.materials.edit(0).maps[MapSlot::Diffuse].file = "grain.png";
        QCOMPARE(applyPresetTo(stage, stoolLegs, {.name = "Old gold"}), 2U);
        QCOMPARE(applyPresetTo(stage, stoolLegs, {.name = "Jade", .shininess = 7}), 2U);
        QCOMPARE(stage.materials[2], (Material{.name = "Old_gold", .shininess = 7}));
    }
};

BURNISH_SUITE(AssigningTest);

} // namespace burnish::test

#include "assigning_test.moc"
