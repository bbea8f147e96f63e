#include "core/library/light_rigs.h"
#include "tests/support/ray_caster.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/panels/library/preset_list.h"

#include <QDesktopServices>
#include <QLineEdit>
#include <QListView>
#include <QMimeData>
#include <QPushButton>

namespace burnish::test {
namespace {

QStringList namesIn(const QListView& view)
{
    QStringList names;
    for (int row = 0; row < view.model()->rowCount(); ++row) {
        names << view.model()->index(row, 0).data().toString();
    }
    return names;
}

/// Searches, and returns the middle of the first preset.
QPoint searchFor(User& user, const QString& words)
{
    const auto& view = *user.find<QListView>("presets");
    user.find<QLineEdit>("search")->clear();
    typeInto(user.find<QLineEdit>("search"), words);
    return view.visualRect(view.model()->index(0, 0)).center();
}

} // namespace

class LibraryPanelTest : public QObject {
    Q_OBJECT

public Q_SLOTS:
    void takeUrl(const QUrl& url) { m_opened = url; }

private Q_SLOTS:
    static void thumbnailsAreDrawnOnceAndThenReadFromDisk()
    {
        const Material red{.diffuse = {1, 0, 0}, .unlit = true};
        for (const int drawn : {1, 0}) {
            Thumbnails thumbnails;
            QVERIFY(thumbnails.imageOf(red).isNull());
            QTRY_VERIFY(!thumbnails.imageOf(red).isNull());
            QCOMPARE(colorAt(thumbnails.imageOf(red), Thumbnails::side / 2, Thumbnails::side / 2), Color(1, 0, 0));
            QCOMPARE(thumbnails.drawnCount(), drawn);
        }
    }

    static void hoveringTriesAndADoubleClickApplies()
    {
        const Scratch scratch;
        scratch.writeImage("a.png", stripes({Qt::white}));
        User user({scratch.writeSquare("map_Kd a.png")});
        const Material before = user.document().stage().materials[0];
        const QImage picture = user.picture();
        auto& view = *user.find<QListView>("presets");
        const QPoint gold = searchFor(user, "GOLD classic");
        QCOMPARE(namesIn(view), QStringList{"gold"});

        hover(*view.viewport(), gold);
        QTRY_VERIFY(user.picture() != picture);
        const QImage tried = user.picture();
        QCOMPARE(user.document().undoStack().count(), 0);
        QEvent leave(QEvent::Leave);
        QApplication::sendEvent(view.viewport(), &leave);
        QCOMPARE(user.picture(), picture);

        QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, gold);
        QTest::mouseDClick(view.viewport(), Qt::LeftButton, {}, gold);
        QCOMPARE(user.picture(), tried);
        const Material& after = user.document().stage().materials[0];
        QVERIFY(after.name == before.name && after.maps == before.maps && after.shininess == 51.2);
        QCOMPARE(user.document().undoStack().count(), 1);

        QTest::mouseClick(&user.control<QPushButton>("notice"), Qt::LeftButton);
        QVERIFY(!user.document().stage().materials[0].maps[MapSlot::Diffuse].isSet() && user.find("notice") == nullptr);
        searchFor(user, "red brick");
        view.setCurrentIndex(view.model()->index(0, 0));
        user.trigger("Apply");
        user.press(Qt::CTRL | Qt::Key_S);
        QCOMPARE(QImage(opened(scratch.path("model.obj")).stage.materials[0].maps[MapSlot::Normal].file).width(), 512);
        QVERIFY(!scratch.read("lib.mtl").contains("burnish/textures"));
    }

    static void aDropGoesToThePartThatItLandsOn()
    {
        const Scratch scratch;
        User user({writeTwoSquares(scratch)});
        searchFor(user, "jade");
        const QAbstractItemModel& list = *user.find<QListView>("presets")->model();
        drop(user.viewport(), user.placeOf(onRightSquare),
             *std::unique_ptr<QMimeData>(list.mimeData({list.index(0, 0)})));
        QTRY_COMPARE(user.document().stage().materials[1].shininess, 12.8);
        QCOMPARE(user.document().stage().materials[0].shininess, 32);
        dropFile(user.viewport(), scratch.writeSquare({}));
        user.willPress("Discard");
        QTRY_COMPARE(user.document().path(), scratch.path("model.obj"));
    }

    static void theKeyboardSearchesAndApplies()
    {
        User user;
        user.find<QLineEdit>("search")->setFocus();
        searchFor(user, "glass");
        user.press(Qt::Key_Return);
        user.press(Qt::Key_Right);
        user.press(Qt::Key_Return);
        VERIFY_CONTAINS(user.status(), "Applied \"clear glass\"");
    }

    void ownPresetsAreSavedRenamedImportedRevealedAndDeleted()
    {
        User user;
        const auto& view = *user.find<QListView>("presets");
        user.willType("<b>clay");
        user.trigger("Save Preset…");
        QCOMPARE(namesIn(view), QStringList{"<b>clay"});
        user.willType("pot");
        user.trigger("Rename Preset…");
        user.willChooseFile(sourcePath("tests/fixtures/jade.bmat"));
        user.trigger("Import Presets…");
        QCOMPARE(namesIn(view), (QStringList{"Jade", "pot"}));
        user.willPress("Delete");
        user.trigger("Delete Preset…");
        QCOMPARE(QDir(presetFolder()).entryList(QDir::Files), QStringList{"pot.bmat"});

        QDesktopServices::setUrlHandler("file", this, "takeUrl");
        user.trigger("Show the Folder");
        QDesktopServices::unsetUrlHandler("file");
        QCOMPARE(m_opened.toLocalFile(), presetFolder());
    }

    static void aRigReplacesTheLightsAndCanBeSaved()
    {
        User user;
        user.useRig("Headlight");
        QCOMPARE(user.document().scene().lights.size(), 1U);
        user.select("lights", 0);
        user.type("light.intensity", "0.25");
        const Scene dim = user.document().scene();
        user.willType("Dim");
        user.trigger("Save This Rig…");
        user.useRig("Plain");
        QCOMPARE(user.document().scene().lights, Scene().lights);
        user.useRig("Dim");
        QCOMPARE(user.document().scene(), dim);
    }

private:
    QUrl m_opened;
};

BURNISH_SUITE(LibraryPanelTest);

} // namespace burnish::test

#include "library_panel_test.moc"
