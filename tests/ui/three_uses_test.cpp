#include "core/library/presets.h"
#include "core/render/gl/driver_lock.h"
#include "tests/support/stool.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"

#include <QCheckBox>
#include <QDir>
#include <QDockWidget>
#include <QListView>
#include <QPushButton>
#include <QScopeGuard>
#include <QSemaphore>
#include <QTreeWidget>

namespace burnish::test {
namespace {

constexpr QKeyCombination keysToSave = Qt::CTRL | Qt::Key_S;

const Material& firstMaterial(User& user)
{
    return user.document().stage().materials[0];
}

void applyFromLibrary(User& user, const QString& name)
{
    auto& view = *user.find<QListView>("presets");
    view.setCurrentIndex(
        view.model()->match(view.model()->index(0, 0), Qt::DisplayRole, name, 1, Qt::MatchExactly).at(0));
    user.trigger("Apply");
}

void takeOffer(User& user, const QString& button)
{
    QCOMPARE(user.control<QPushButton>("notice").text(), button);
    QTest::mouseClick(&user.control<QPushButton>("notice"), Qt::LeftButton);
}

} // namespace

class ThreeUsesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void oneSaveKeepsAllFiveFields()
    {
        const Scratch scratch;
        const QString model = scratch.writeSquare("Kd 0.6 0.3 0.1\nKs 0.5 0.5 0.5\nNs 20");
        QImage picture;
        {
            User user({model});
            user.choose("pane2", "three.js");
            QVERIFY(!user.window().isWindowModified());
            user.type("specular", "0.2 0.9 0.4");
            user.type("specular_intensity", "2");
            user.type("shininess", "70");
            user.type("light.color", "1 0.5 0.5");
            user.type("light.attenuation.2", "0.2");
            picture = user.picture();
            user.willAnswer([](QWidget& dialog) { dialog.findChild<QCheckBox*>()->setChecked(true); });
            user.willPress("Save Them");
            user.press(keysToSave);
            VERIFY_CONTAINS(user.lastMessage(), "model.bscene");
            VERIFY_CONTAINS(user.status(), "lib.mtl");
            VERIFY_CONTAINS(user.status(), "Saved the lights and the surroundings in model.bscene");
            QVERIFY(!user.window().isWindowModified());
        }
        QCOMPARE(opened(model).stage.scene.lights, Scene().lights); // The commands read the model alone.
        User user({model}, {}, Settings::Kept);
        QCOMPARE(user.picture(), picture);
        QVERIFY(!user.window().isWindowModified());

        // The answer holds for another model too, whose scene cannot have the same name.
        user.open(scratch.write("model.stl", "solid\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 "
                                             "0\nvertex 0 1 0\nendloop\nendfacet\nendsolid\n"));
        QCOMPARE(user.document().scene().lights, editorStudio().lights);
        user.type("light.intensity", "3");
        user.press(keysToSave);
        QCOMPARE(opened(scratch.path("model.stl.bscene")).stage.scene.lights[0].intensity, 3);
        QCOMPARE(opened(scratch.path("model.bscene")).stage.scene.lights[0].color, Color(1, 0.5, 0.5));
    }

    static void theSceneBesideAModelKeepsWhatElseItSays()
    {
        const Scratch scratch;
        const QString model = scratch.writeSquare("Ns 20");
        const QByteArray members =
            "// Mine.\n" + QByteArray(R"("model": "model.obj", "materials": {"paint": {"shininess": 5}}, "ambient": )");
        scratch.write("model.bscene", sceneText(members + "0.5"));
        User user({model});
        QVERIFY(firstMaterial(user).shininess == 20 && user.document().scene().ambient == Color(0.5));
        VERIFY_CONTAINS(warningsIn(user.document().report()), "also has edits of the materials");

        scratch.write("model.bscene", sceneText(members + "0.25"));
        user.type("light.intensity", "3");
        user.press(keysToSave);
        const EditableStage stored = opened(scratch.path("model.bscene")).stage;
        QVERIFY(stored.materials[0].shininess == 5 && stored.scene.ambient == Color(0.25) &&
                stored.scene.lights[0].intensity == 3);
        VERIFY_CONTAINS(scratch.read("model.bscene"), "// Mine.");
    }

    static void theMaterialsCanBeSavedAlone()
    {
        const Scratch scratch;
        User user({scratch.writeSquare("Ks 1\nNs 20")});
        user.type("shininess", "70");
        user.type("light.intensity", "3");
        user.willPress("Materials Only");
        user.press(keysToSave);
        VERIFY_CONTAINS(scratch.read("lib.mtl"), "Ns 70");
        QVERIFY(user.window().isWindowModified() && !scratch.entries().contains("model.bscene"));
    }

    static void undoGoesOnAfterSavingThroughAnExport()
    {
        const Scratch scratch;
        User user({scratch.write("a.off", "OFF\n3 1 0\n0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n")});
        QList<QImage> pictures{user.picture()};
        user.type("diffuse", "1 0 0");
        pictures << user.picture();
        user.type("light.intensity", "0.5");
        pictures << user.picture();
        user.willPress("Export OBJ…");
        user.willChooseFile(scratch.path("b"));
        user.willPress("OK");
        user.willPress("Save Them");
        user.press(keysToSave);
        QVERIFY(user.document().path() == scratch.path("b.obj") && !user.window().isWindowModified());
        for (; !pictures.isEmpty(); user.press(Qt::CTRL | Qt::Key_Z)) {
            QCOMPARE(user.picture(), pictures.takeLast());
        }
    }

    static void aSavedPresetComesFirstAndLoadPresetOffersIt()
    {
        // Windows removes the folder only once the window no longer watches the image in it.
        const auto removal = qScopeGuard([] { QVERIFY(QDir(presetFolder()).removeRecursively()); });
        {
            const Scratch scratch;
            scratch.writeImage("blue.png", stripes({Qt::blue}));
            User user({scratch.writeSquare("Kd 1 1 1\nmap_Kd blue.png\nillum 0")});
            user.willPress("Save to My Presets");
            user.press(Qt::CTRL | Qt::SHIFT | Qt::Key_P);
            QCOMPARE(user.find<QListView>("presets")->currentIndex().data().toString(), "paint");
            VERIFY_CONTAINS(user.status(), presetFolder());
        }
        User user({"builtin:cube"});
        const QAbstractItemModel& presets = *user.find<QListView>("presets")->model();
        QCOMPARE(presets.index(0, 0).data().toString(), "paint");
        QCOMPARE(presets.index(1, 0).data().toString(), "mirror chrome");
        QCOMPARE(presets.index(presets.rowCount() - 1, 0).data().toString(), "yellow rubber");
        user.willAnswer([](QWidget& dialog) { QVERIFY(dialog.findChild<QListView*>("categoryList")->isVisible()); });
        user.willPress("Apply");
        user.press(Qt::CTRL | Qt::Key_L);
        QCOMPARE(user.centreOfPane(), Color(0, 0, 1));
    }

    static void theMapsThatAPresetBroughtLeaveWithIt()
    {
        for (const bool savesBetween : {false, true}) {
            const Scratch scratch;
            const QString own = scratch.writeImage("a.png", stripes({Qt::white}));
            User user({scratch.writeSquare("map_Kd a.png")});
            applyFromLibrary(user, "red brick");
            QVERIFY(firstMaterial(user).maps[MapSlot::Normal].isSet() &&
                    firstMaterial(user).maps[MapSlot::Diffuse].file != own);
            if (savesBetween) {
                user.press(keysToSave);
            }
            applyFromLibrary(user, "gloss red");
            QVERIFY(!firstMaterial(user).maps[MapSlot::Normal].isSet() &&
                    firstMaterial(user).maps[MapSlot::Diffuse].file == own);
        }
    }

    static void tintingAMapOffersToRecolourIt()
    {
        const Scratch scratch;
        scratch.writeImage("cloth.png", stripes({QColor(230, 120, 20)}));
        User user({scratch.writeSquare("Kd 1 1 1\nmap_Kd cloth.png\nillum 0")});
        user.type("diffuse", "0.2 0.4 0.8");
        takeOffer(user, "Recolour the Map");
        COMPARE_NEAR(user.centreOfPane(), Color(0.2, 0.4, 0.8), 0.005);
        user.press(keysToSave);
        QCOMPARE(QImage(scratch.path("cloth-3366cc.png")).pixelColor(0, 0), QColor(0x3366cc));
        QVERIFY(!scratch.read("lib.mtl").contains("burnish"));
    }

    static void anEditWithAPieceSelectedOffersToChangeItAlone()
    {
        const Scratch scratch;
        User user({writeStool(scratch)});
        const auto& parts = *user.find<QTreeView>("parts");
        QTest::mouseClick(parts.viewport(), Qt::LeftButton, {}, parts.visualRect(parts.model()->index(1, 0)).center());
        user.type("diffuse", "0 0 1");
        user.type("opacity", "0.5");
        takeOffer(user, "Change Only the Selected Faces");
        const EditableStage& stage = user.document().stage();
        QCOMPARE(materialsOfTriangles(stage), "wood wood wood_2 wood_2 wood_2 wood_2 wood wood");
        QCOMPARE(stage.materials[0], stage.stateOf(0).original);
        const Material& legs = stage.materials[stage.materials.size() - 1];
        QVERIFY(legs.diffuse == Color(0, 0, 1) && legs.opacity == 0.5);
    }

    static void aGreyedFieldSwitchesTheHighlightOn()
    {
        for (const char* field : {"specular", "specular_intensity"}) {
            const Scratch scratch;
            User user({scratch.writeSquare("Ks 0 0 0\nNs 0\nillum 1")});
            user.type(field, "0.7");
            QVERIFY(hasHighlight(firstMaterial(user)) && firstMaterial(user).shininess >= 10);
            QCOMPARE(componentsOf(findField<Material>(field)->get(firstMaterial(user))).front(), 0.7);
        }
    }

    static void theNoteThatThePanesLookTheSameGoesByThePicture()
    {
        User user;
        user.type("specular", "0.01");
        QTRY_VERIFY(user.find("notice") != nullptr);
        takeOffer(user, "Add a Highlight");
        user.picture();
        QCOMPARE(user.find("notice"), nullptr);
    }

    static void theReportAndTheHistoryCoverNothing()
    {
        const Scratch scratch;
        User user({scratch.writeSquare("d 0")});
        QTRY_VERIFY(user.find("warnings") != nullptr);
        QCOMPARE(user.find("report"), nullptr); // Something was guessed, but nothing is missing.

        user.open(scratch.writeSquare("map_Kd gone.png"));
        user.trigger("History");
        user.picture();
        for (const char* name : {"reportDock", "libraryDock", "historyDock", "propertiesDock"}) {
            QVERIFY2(!user.find<QDockWidget>(name)->visibleRegion().isEmpty(), name);
        }
        const auto& report = *user.find<QTreeWidget>("report");
        QVERIFY(report.topLevelItemCount() == 2 && !report.topLevelItem(1)->isExpanded());
    }

    static void addPaneGivesOnlySoundRenderers()
    {
        User user;
        user.trigger("Add Pane");
        user.trigger("Add Pane");
        QCOMPARE(user.document().scene().panes,
                 (std::vector{paneFor("phong"), paneFor("blinn-phong"), paneFor("opengl"), paneFor("threejs")}));
    }

    static void theWindowIsBusyUntilANewModelsFirstFrame()
    {
        User user;
        user.picture();
        // The render thread is kept from drawing until the sign has been seen.
        const auto gate = std::make_shared<QSemaphore>();
        {
            const auto release = qScopeGuard([gate] { gate->release(); });
            const QFuture<bool> held =
                user.viewport().frames().startQuickTask([gate](Renderer& /*renderer*/, FrameMaker& /*frames*/) {
                    const DriverUnlock unlock;
                    gate->release(2);
                    return gate->tryAcquire(3, -1);
                });
            QTRY_COMPARE(gate->available(), 2);
            user.document().replace(opened("builtin:knot"));
            QTRY_VERIFY(user.find("busy") != nullptr);
        }
        user.picture();
        QCOMPARE(user.find("busy"), nullptr);
    }
};

BURNISH_SUITE(ThreeUsesTest);

} // namespace burnish::test

#include "three_uses_test.moc"
