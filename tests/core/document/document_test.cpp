#include "core/document/selection_item.h"
#include "tests/support/chance.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

void setShininess(Document& document, double shininess, Document::Gesture gesture)
{
    document.editMaterials("Change", {{0, Material{.shininess = shininess}}}, gesture);
}

} // namespace

class DocumentTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aDragIsOneStep()
    {
        Document document(opened("builtin:cube"));
        for (int drag = 1; drag <= 2; ++drag) {
            const Document::Gesture gesture = document.beginGesture();
            for (int step = 1; step <= 5; ++step) {
                setShininess(document, 100 * drag + step, gesture);
            }
        }
        QCOMPARE(document.undoStack().count(), 2);
        document.undoStack().undo();
        QCOMPARE(document.stage().materials[0].shininess, 105);
        document.undoStack().redo();
        QCOMPARE(document.stage().materials[0].shininess, 205);
    }

    static void aDragBackToItsStartIsNoStep()
    {
        Document document(opened("builtin:cube"));
        const Document::Gesture gesture = document.beginGesture();
        setShininess(document, 50, gesture);
        QVERIFY(document.isModified());
        setShininess(document, 32, gesture);
        QCOMPARE(document.undoStack().count(), 0);
        QVERIFY(!document.isModified());
    }

    static void undoLeavesTheCameraWhereItIs()
    {
        Document document(opened("builtin:cube"));
        Scene scene = document.scene();
        scene.background = Color(1);
        document.editScene("Change", scene);
        const CameraPose pose{.position = glm::dvec3(1, 2, 3)};
        document.setPose(pose);
        document.undoStack().undo();
        QCOMPARE(document.scene().background, Scene().background);
        QCOMPARE(static_cast<const CameraPose&>(document.scene().camera), pose);
        QVERIFY(!document.isModified());
    }

    static void undoingAnyEditsGivesTheOriginalAndRedoingTheResult()
    {
        using Kind = SelectionItem::Kind;
        Chance chance(8);
        Document document(opened("builtin:cube"));
        const EditableStage original = document.stage();
        for (int edit = 0; edit < 300; ++edit) {
            const SelectionItem subject{
                std::array{Kind::Material, Kind::Light, Kind::Pane, Kind::Environment}.at(chance.below(4))};
            const std::vector<Property> properties = propertiesOf(document, subject, [] { return 1.0; });
            const Property& property = properties.at(chance.below(properties.size()));
            if (!property.slot) {
                const Value value = chance.legalValue(*property.info);
                property.set(value, Document::noGesture);
                QCOMPARE(property.get(), value);
            }
        }
        document.changeShape("Change", "builtin:torus");
        const EditableStage edited = document.stage();
        for (const auto& [index, expected] :
             {std::pair(0, &original), std::pair(document.undoStack().count(), &edited)}) {
            document.undoStack().setIndex(index);
            QCOMPARE(document.scene(), expected->scene);
            QCOMPARE(document.stage().materials, expected->materials);
            QCOMPARE(document.stage().model->mesh.positions, expected->model->mesh.positions);
        }
    }

    static void theReportFollowsTheImagesInUse()
    {
        const Scratch scratch;
        Document document(opened(scratch.writeSquare("map_Kd gone.png")));
        Material material = document.stage().materials[0];
        material.maps[MapSlot::Diffuse].file = scratch.writeImage("here.png", stripes({Qt::red}));
        document.editMaterials("Change", {{0, material}});
        QCOMPARE(warningsIn(document.report()), "");
        QCOMPARE(document.stage().images[scratch.path("here.png")].pixels().pixelColor(0, 0), Qt::red);
        document.undoStack().undo();
        VERIFY_CONTAINS(warningsIn(document.report()), "gone.png");
    }
};

BURNISH_SUITE(DocumentTest);

} // namespace burnish::test

#include "document_test.moc"
