#include "core/assets/files.h"
#include "core/formats/export.h"
#include "tests/support/samples.h"
#include "tests/support/stool.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/panels/outline/material_actions.h"
#include "ui/viewport/selection_outlines.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLineEdit>
#include <QListView>
#include <QMenu>
#include <QMimeData>
#include <QPlainTextEdit>
#include <QSpinBox>
#include <QTreeView>

namespace burnish::test {
namespace {

constexpr QKeyCombination ctrlS = Qt::CTRL | Qt::Key_S;

/// The middle of one of the stool's four squares.
QPoint stoolSquare(User& user, int square)
{
    return user.placeOf(user.document().stage().meshToWorld() * glm::dvec4(2 * square + 0.5, 0.5, 0, 1));
}

void clickSquare(User& user, int square, Qt::KeyboardModifiers modifiers = {}, Qt::MouseButton button = Qt::LeftButton)
{
    QTest::mouseClick(&user.viewport(), button, modifiers, stoolSquare(user, square));
}

void dropOnSquare(User& user, int square, QMimeData* data)
{
    drop(user.viewport(), stoolSquare(user, square), *std::unique_ptr<QMimeData>(data));
    QCoreApplication::processEvents();
}

QString wornIn(User& user)
{
    return materialsOfTriangles(user.document().stage());
}

QStringList textsOfColumn(const QAbstractItemView& view, int column = 0)
{
    QStringList texts;
    for (int row = 0; row < view.model()->rowCount(); ++row) {
        texts << view.model()->index(row, column).data().toString();
    }
    return texts;
}

void renameSelected(User& user, const QString& name)
{
    user.press(Qt::Key_F2);
    auto* editor = qobject_cast<QLineEdit*>(QApplication::focusWidget());
    QVERIFY(editor != nullptr);
    editor->setText(name);
    tapKey(editor, Qt::Key_Return);
    QCoreApplication::processEvents();
}

} // namespace

class PartsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aPresetDroppedOnAPieceIsSavedOnItAlone()
    {
        const Scratch scratch;
        User user({writeStool(scratch)});
        user.press(Qt::Key_E);
        dropOnSquare(user, 1, mimeDataOf({.name = "Blue steel", .diffuse = {0, 0, 1}, .unlit = true}));
        QTRY_COMPARE(user.document().undoStack().count(), 1);
        QCOMPARE(user.picture().pixelColor(stoolSquare(user, 1)), QColor(Qt::blue));
        QCOMPARE(user.picture().pixelColor(stoolSquare(user, 2)), QColor(Qt::red));
        QCOMPARE(textsOfColumn(*user.find<QTreeView>("parts"), 1), (QStringList{"wood", "2 materials", "wood"}));

        QString listed;
        user.willAnswer([&](QWidget& dialog) { listed = dialog.findChild<QPlainTextEdit*>()->toPlainText(); });
        user.willPress("Write");
        user.trigger("Show Changes…");
        VERIFY_CONTAINS(listed, "+ newmtl Blue_steel");
        VERIFY_CONTAINS(listed, scratch.path("stool.obj") + "\n\nBlue_steel\n   23 + usemtl Blue_steel");
        QCOMPARE(materialsOfFaces(scratch.read("stool.obj")), "wood Blue_steel wood Blue_steel wood");
        QVERIFY(!user.window().isWindowModified());
    }

    static void hoveringShowsWhatAClickTakesAndShiftAddsAndTakesAway()
    {
        const Scratch scratch;
        User user({writeStool(scratch)});
        user.trigger("Part");
        hover(user.viewport(), stoolSquare(user, 1));
        QTRY_VERIFY(user.find<OutlineLayer>("hoverOutline")->showsOutline());
        const QImage outline = user.viewport().outlineOf({}, stoolLegs).result();
        const auto bandsLeftOf = [&](int square) {
            const QPoint end = stoolSquare(user, square) - outline.offset();
            int bands = 0;
            for (int x = 1; x < end.x(); ++x) {
                bands += qAlpha(outline.pixel(x, end.y())) > qAlpha(outline.pixel(x - 1, end.y())) ? 1 : 0;
            }
            return bands;
        };
        QCOMPARE(std::tuple(bandsLeftOf(0), bandsLeftOf(1), bandsLeftOf(3)), std::tuple(0, 1, 4));

        clickSquare(user, 1);
        clickSquare(user, 0, Qt::ShiftModifier);
        clickSquare(user, 3, Qt::ShiftModifier);
        clickSquare(user, 0, Qt::ShiftModifier);
        QTRY_VERIFY(user.find<OutlineLayer>("faceOutline")->showsOutline());
        QCOMPARE(user.find<QTreeView>("parts")->selectionModel()->selectedRows().size(), 2);
        user.press(Qt::CTRL | Qt::Key_D);
        QCOMPARE(wornIn(user), "wood wood wood_2 wood_2 wood_2 wood_2 wood_2 wood_2");

        QTest::mouseClick(&user.viewport(), Qt::LeftButton, {}, {3, 3});
        QVERIFY(!user.find<OutlineLayer>("faceOutline")->showsOutline());
    }

    static void aSurfaceEndsAtTheAngleThatIsSet()
    {
        const Scratch scratch;
        User user({scratch.write("bent.obj", squareVertices + "v 2 0 -1\nv 2 1 -1\nf 1 2 3 4\nf 2 5 6 3\n")});
        user.trigger("Surface");
        clickSquare(user, 0);
        user.trigger("New Material");
        QCOMPARE(wornIn(user), "material material default default");
        user.find<QSpinBox>("creaseAngle")->setValue(50);
        clickSquare(user, 0);
        user.trigger("New Material");
        QCOMPARE(wornIn(user), "material_2 material_2 material_2 material_2");
    }

    static void aMaterialIsAssignedByDropByMenuAndFromTheList()
    {
        const Scratch scratch;
        User user({writeStool(scratch)});
        const auto* materials = user.find<QListView>("materials");
        QCOMPARE(textsOfColumn(*materials), (QStringList{"wood", "spare (unused)"}));
        user.trigger("Part");
        dropOnSquare(user, 0, materials->model()->mimeData({materials->model()->index(1, 0)}));
        QCOMPARE(wornIn(user), "spare spare wood wood wood wood wood wood");

        clickSquare(user, 3, {}, Qt::RightButton);
        auto* menu = user.find<QMenu>("viewportMenu");
        QVERIFY(menu != nullptr);
        menu->close();
        user.fillMenus();
        user.trigger("spare");
        QCOMPARE(wornIn(user), "spare spare wood wood wood wood spare spare");

        user.find<QTreeView>("parts")->setCurrentIndex(user.find<QTreeView>("parts")->model()->index(1, 0));
        user.select("materials", 1);
        materials->actions().front()->trigger();
        QCOMPARE(textsOfColumn(*materials), (QStringList{"wood (unused)", "spare"}));
        QCOMPARE(user.document().undoStack().count(), 3);
    }

    static void renamingDeletingAndRemovingAreOneStepEach()
    {
        const Scratch scratch;
        User user({writeStool(scratch)});
        const auto* materials = user.find<QListView>("materials");
        renameSelected(user, "spare");
        QCOMPARE(user.status(), R"(Another material has the name "spare")");
        renameSelected(user, "oak");
        user.trigger("New Material");
        user.select("materials", 0);
        user.trigger("Delete Material");
        QCOMPARE(textsOfColumn(*materials), (QStringList{"spare", "material (unused)"}));
        user.trigger("Remove Unused");
        QVERIFY(user.findMenuEntry("Delete Material") == nullptr && user.findMenuEntry("Remove Unused") == nullptr);
        QCOMPARE(user.document().undoStack().count(), 4);
        user.document().undoStack().setIndex(0);
        QCOMPARE(textsOfColumn(*materials), (QStringList{"wood", "spare (unused)"}));
        QVERIFY(!user.window().isWindowModified());
    }

    static void anotherModelOfTheLibraryIsAskedAboutFirst()
    {
        const Scratch scratch;
        scratch.write("bench.obj", stoolObj);
        User user({writeStool(scratch)});
        renameSelected(user, "oak");
        user.willPress("Cancel");
        user.press(ctrlS);
        VERIFY_CONTAINS(user.lastMessage(), R"(bench.obj: This model also uses "wood" of stool.mtl.)");
        QCOMPARE(scratch.read("stool.obj") + scratch.read("stool.mtl"), stoolObj + stoolMtl);
        user.willPress("Keep for Them");
        user.press(ctrlS);
        QCOMPARE(textsOfColumn(*user.find<QListView>("materials")),
                 (QStringList{"oak", "spare (unused)", "wood (unused)"}));
        QVERIFY(!user.window().isWindowModified());
    }

    static void aFormatThatCannotBeWrittenIsOfferedAnExport()
    {
        const Scratch scratch;
        const QString model = exportFile(opened(writeStool(scratch)), scratch.path("seat.glb")).files.front();
        User user({scratch.write("seat.zip", zipOf({{fileNameOf(model).toUtf8(), scratch.read("seat.glb")}}))});
        user.trigger("Part");
        clickSquare(user, 0);
        user.trigger("New Material");
        user.willPress("Cancel");
        QVERIFY(!user.window().close());
        QVERIFY(!user.lastMessage().contains("seat.zip"));
        user.willPress("Export OBJ…");
        user.willChooseFile(scratch.path("copy"));
        user.press(ctrlS);
        QCOMPARE(user.document().path(), scratch.path("copy.obj"));
        QCOMPARE(materialsOfFaces(scratch.read("copy.obj")), "material material wood wood wood wood wood wood");
    }

    static void aPartAndAPieceAreSavedIntoAColladaFile()
    {
        const Scratch scratch;
        User user({exportFile(opened(writeStool(scratch)), scratch.path("seat.dae")).files.front()});
        user.trigger("Part");
        clickSquare(user, 0);
        user.trigger("New Material");
        user.press(ctrlS);
        QVERIFY(!user.window().isWindowModified());
        QCOMPARE(materialsOfTriangles(opened(scratch.path("seat.dae")).stage),
                 "material material wood wood wood wood wood wood");

        user.trigger("Piece");
        clickSquare(user, 1);
        user.trigger("New Material");
        const QImage picture = user.picture();
        user.press(ctrlS);
        QVERIFY(!user.window().isWindowModified());
        QCOMPARE(materialsOfTriangles(opened(scratch.path("seat.dae")).stage),
                 "material material material_2 material_2 wood wood wood wood");
        QCOMPARE(user.picture(), picture);

        // The selection has followed its faces to their new places.
        user.trigger("Duplicate Material");
        QCOMPARE(materialsOfTriangles(user.document().stage()).count("wood"), 4);
    }

    static void aSceneSaysThatItsModelIsBehindAndAModelMentionsItsScene()
    {
        const Scratch scratch;
        User user({exportFile(opened(writeStool(scratch)), scratch.path("stool.bscene")).files.front()});
        QVERIFY(user.find("modelIsBehind") == nullptr);
        user.trigger("Part");
        clickSquare(user, 1);
        user.trigger("Duplicate Material");
        user.press(ctrlS);
        QVERIFY(!user.window().isWindowModified());
        QCOMPARE(scratch.read("stool.obj"), stoolObj);
        user.find<QAbstractButton>("modelIsBehind")->click();
        QCOMPARE(materialsOfFaces(scratch.read("stool.obj")), "wood wood_2 wood_2 wood_2 wood");
        QVERIFY(user.find("modelIsBehind") == nullptr);

        user.open(scratch.path("stool.obj"));
        VERIFY_CONTAINS(user.status(), "with the lights of stool.bscene");
    }

    static void fiftyThousandPartsAreListedFilteredAndAssignedTo()
    {
        const Scratch scratch;
        QByteArray obj;
        for (int part = 0; part < 50'000; ++part) {
            obj += QString("o p%1\nv %1 0 0\nv %1 9 0\nv %1 0 9\nf -3 -2 -1\n").arg(part).toLatin1();
        }
        User user({scratch.write("many.obj", obj)});
        auto* parts = user.find<QTreeView>("parts");
        QCOMPARE(parts->model()->rowCount(), 50'000);
        user.find<QLineEdit>("filter")->setText("p4999");
        parts->selectAll();
        user.trigger("New Material");
        QCOMPARE(textsOfColumn(*parts, 1), QStringList(11, "material"));
        QCOMPARE(wornIn(user).count("material"), 11);
    }
};

BURNISH_SUITE(PartsTest);

} // namespace burnish::test

#include "parts_test.moc"
