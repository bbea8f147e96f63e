#include "core/assets/commit.h"
#include "core/document/preview.h"
#include "core/document/selection.h"
#include "core/formats/save.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QSignalSpy>

namespace burnish::test {
namespace {

void reloadAs(Document& document, const Scratch& scratch, const QByteArray& library)
{
    document.reload(reopenFile(document.file(), {scratch.write("m.mtl", library)}, {}));
}

} // namespace

class MaterialIdentityTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aCopyOfATableIsUntouchedByAnEdit()
    {
        MaterialList table{{.name = "a"}, {.name = "b"}};
        const MaterialList copy = table;
        QVERIFY(copy.isSharedWith(table));
        table.edit(1).shininess = 5;
        QVERIFY(!copy.isSharedWith(table));
        QCOMPARE(std::pair(copy[1].shininess, table[1].shininess), std::pair(32.0, 5.0));
        QCOMPARE(&copy[0], &table[0]);
        QCOMPARE(table.indexOf(copy.idOf(1)), 1U);
        QCOMPARE(table.indexOf(newMaterialId()), std::nullopt);
    }

    static void undoAndTheSelectionFollowAMaterialThatIsRenamedMovedAndRemoved()
    {
        const Scratch scratch;
        Document document(opened(scratch.write("m.mtl", "newmtl a\nNs 1\nnewmtl b\nNs 2\n")));
        Selection selection(document);
        selection.selectMaterials({1});
        const MaterialId id = document.stage().materials.idOf(1);
        Material edited = document.stage().materials[1];
        edited.name = "renamed";
        edited.shininess = 9;
        document.editMaterials("Change", {{1, edited}});

        reloadAs(document, scratch, "newmtl b\nNs 2\nnewmtl a\nNs 1\n");
        QCOMPARE(document.stage().materials.indexOf(id), 0U);
        QCOMPARE(document.stage().materials[selection.material()], edited);

        reloadAs(document, scratch, "newmtl a\nNs 1\n");
        QCOMPARE(document.stage().materials.indexOf(id), std::nullopt);
        reloadAs(document, scratch, "newmtl c\nnewmtl a\nNs 1\nnewmtl b\nNs 2\n");
        QCOMPARE(document.stage().materials.indexOf(id), 2U);
        QCOMPARE(document.stage().materials[2], edited);
        document.undoStack().undo();
        QCOMPARE(document.stage().materials[2].name, "b");
        QVERIFY(!document.isModified());
    }

    static void anOrbitTouchesNoMaterial()
    {
        Document document(opened("builtin:cube"));
        Preview preview(document);
        preview.tryPreset(Material{.shininess = 5});
        const MaterialList shown = preview.stage().materials;
        const QSignalSpy edits(&document, &Document::changed);
        const QSignalSpy pictures(&preview, &Preview::changed);
        const CameraPose pose{.position = glm::dvec3(1, 2, 3)};
        document.setPose(pose);
        QCOMPARE(edits.count(), 0);
        QCOMPARE(pictures.count(), 1);
        QCOMPARE(static_cast<const CameraPose&>(preview.stage().scene.camera), pose);
        QVERIFY(preview.stage().materials.isSharedWith(shown));
    }

    static void aGuessIsWrittenOnlyOnceItIsConfirmed()
    {
        const Scratch scratch;
        Document document(opened(scratch.writeSquare("Tr 1\n")));
        const std::array<std::size_t, 1> first{};
        document.confirmGuesses("Confirm", first, "shininess");
        QVERIFY(!document.isModified());
        document.confirmGuesses("Confirm", first, "opacity");
        document.undoStack().undo();
        QVERIFY(planSave(document.file()).files.empty());
        document.undoStack().redo();
        QVERIFY(document.isModified());
        commit(planSave(document.file()).writes);
        QCOMPARE(scratch.read("lib.mtl"), "newmtl paint\nTr 0\n");
    }
};

BURNISH_SUITE(MaterialIdentityTest);

} // namespace burnish::test

#include "material_identity_test.moc"
