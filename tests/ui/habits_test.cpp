#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/common/settings_portal.h"
#include "ui/common/theme.h"
#include "ui/panels/properties/property_delegate.h"
#include "ui/panels/properties/property_model.h"

#include <QAccessible>
#include <QDockWidget>
#include <QLabel>
#include <QLineEdit>
#include <QListView>
#include <QProcess>
#include <QTextBrowser>

#if BURNISH_HAS_DBUS
#include <QDBusVariant>
#endif
#include <QActionGroup>
#include <QFileDialog>
#include <QScrollBar>
#include <QToolButton>
#include <QTreeView>
#include <QUndoView>

namespace burnish::test {
namespace {

QStringList changedFields(User& user, const QString& beside = "diffuse")
{
    const auto& model = *qobject_cast<PropertyModel*>(user.panelOf(beside).model());
    QStringList names;
    for (int row = 0; row < model.rowCount(); ++row) {
        if (model.rowAt(model.index(row, 0)).changed) {
            names << model.rowAt(model.index(row, 0)).name;
        }
    }
    return names;
}

[[maybe_unused]] bool isDark()
{
    return QApplication::palette().color(QPalette::Window).lightnessF() < 0.5;
}

} // namespace

class HabitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void severalMaterialsAreEditedInOneStep()
    {
        const Scratch scratch;
        User user({writeTwoSquares(scratch)});
        user.select("materials", 1, Qt::ControlModifier);
        QVERIFY(user.panelTexts().contains("Diffuse differs within the selection."));
        user.type("opacity", "0.5");
        const MaterialList& materials = user.document().stage().materials;
        QVERIFY(materials[0].opacity == 0.5 && materials[1].opacity == 0.5 &&
                materials[0].diffuse != materials[1].diffuse);
        QCOMPARE(user.document().undoStack().count(), 1);
    }

    static void aMaterialIsPastedIntoAnotherWindowWithItsEmbeddedImage()
    {
        Material copied;
        QImage image;
        {
            User user({sourcePath("tests/cases/import/gltf-embedded-image/model.gltf")});
            copied = user.document().stage().materials[0];
            image = user.document().stage().images[copied.maps[MapSlot::Diffuse].file].pixels();
            user.press(Qt::CTRL | Qt::Key_C);
            user.press(Qt::CTRL | Qt::Key_V);
            QVERIFY(!user.window().isWindowModified());
        }
        User user;
        user.press(Qt::CTRL | Qt::Key_V);
        const Material& pasted = user.document().stage().materials[0];
        QVERIFY(pasted.name == "default" && pasted.shininess == copied.shininess);
        QCOMPARE(user.document().stage().images[pasted.maps[MapSlot::Diffuse].file].pixels(), image);
    }

    static void theListOfFiveThousandIsFilteredAndEditedTogether()
    {
        QByteArray library;
        for (int number = 0; number < 5000; ++number) {
            library += "newmtl Part " + QByteArray::number(number) + '\n';
        }
        const Scratch scratch;
        User user({scratch.write("lib.mtl", library)});
        typeInto(user.find("filter"), "part 499");
        QCOMPARE(user.find<QListView>("materials")->model()->rowCount(), 11);
        user.select("materials", 0);
        user.press(Qt::CTRL | Qt::Key_A);
        user.type("opacity", "0.5");
        QCOMPARE(std::ranges::count(user.document().stage().materials, 0.5, &Material::opacity), 11);
        QCOMPARE(user.document().stage().materials[4999].opacity, 0.5);
    }

    static void changedFieldsAreMarkedAndReset()
    {
        const Scratch scratch;
        User user({scratch.writeSquare("Ks 1\nNs 7")});
        user.type("opacity", "0.5");
        user.type("diffuse", "0");
        user.type("shininess", "9");
        QCOMPARE(changedFields(user), (QStringList{"ambient", "diffuse", "shininess", "opacity"}));
        user.press(Qt::CTRL | Qt::Key_R);
        QCOMPARE(user.document().stage().materials[0].shininess, 7);

        auto& view = user.panelOf("diffuse");
        const QModelIndex label = view.indexAt(user.editorOf("diffuse").geometry().center()).siblingAtColumn(0);
        QTest::mouseClick(view.viewport(), Qt::LeftButton, {},
                          PropertyDelegate::resetArea(view.visualRect(label)).center());
        QCOMPARE(changedFields(user), QStringList{"opacity"});
        user.trigger("Reset Material");
        QVERIFY(!user.window().isWindowModified());

        user.select("lights", 1);
        user.type("light.intensity", "3");
        QCOMPARE(changedFields(user, "light.type"), QStringList{"intensity"});

        user.select("lights", 0);
        user.type("light.attenuation.0", "2");
        user.type("light.attenuation.2", "3");
        user.press(Qt::CTRL | Qt::Key_R);
        QCOMPARE(user.document().scene().lights[0].attenuation, glm::dvec3(2, 0.1, 0.08));
        QCOMPARE(changedFields(user, "light.type"), (QStringList{"reach", "attenuation.0"}));
    }

    static void aHeldKeyShowsTheModelAsOpenedAndTheHistoryGoesBack()
    {
        const Scratch scratch;
        User user({scratch.writeSquare("Kd 1 0 0\nillum 0")});
        user.type("diffuse", "0 1 0");
        user.press(Qt::CTRL | Qt::Key_S);
        user.type("diffuse", "0 0 1");
        user.viewport().setFocus();
        user.hold(Qt::Key_B, true);
        QCOMPARE(user.centreOfPane(), Color(1, 0, 0));
        user.hold(Qt::Key_B, false);
        QCOMPARE(user.centreOfPane(), Color(0, 0, 1));

        user.trigger("History");
        auto& history = *user.window().findChild<QUndoView*>();
        QTRY_VERIFY(history.isVisible());
        QTest::mouseClick(history.viewport(), Qt::LeftButton, {},
                          history.visualRect(history.model()->index(1, 0)).center());
        QCOMPARE(user.centreOfPane(), Color(0, 1, 0));
    }

    static void theLayoutAndRecentFilesAreRemembered()
    {
        const Scratch scratch;
        {
            User user({scratch.writeSquare({})});
            user.trigger("Library");
            QVERIFY(user.window().close());
        }
        User user({}, {}, Settings::Kept);
        QCOMPARE(user.find("presets"), nullptr);
        QString offered;
        user.willAnswer([&](QWidget& dialog) {
            offered = qobject_cast<QFileDialog*>(&dialog)->directory().path();
            dialog.close();
        });
        user.press(Qt::CTRL | Qt::Key_O);
        QCOMPARE(offered, QFileInfo(scratch.path("model.obj")).path());
        user.trigger("Reset Layout");
        QTRY_VERIFY(user.find("presets") != nullptr);
        user.trigger("model.obj  —  " + QFileInfo(scratch.path("model.obj")).path());
        user.waitForLoad();
        QCOMPARE(user.document().path(), scratch.path("model.obj"));
    }

    static void noTwoCommandsOnOfferShareAKey()
    {
        const Scratch scratch;
        User user({writeTwoSquares(scratch)});
        for (const char* list : {"lights", "materials"}) {
            user.select(list, 0);
            QSet<QKeySequence> taken;
            for (const QAction* action : user.window().findChildren<QAction*>()) {
                for (const QKeySequence& keys : action->isEnabled() ? action->shortcuts() : QList<QKeySequence>()) {
                    QVERIFY2(!taken.contains(keys), qPrintable(keys.toString()));
                    taken << keys;
                }
            }
        }
    }

    static void helpListsTheShortcutsAndNamesTheDriver()
    {
        User user;
        QString page;
        user.willAnswer([&](QWidget& dialog) { page = dialog.findChild<QTextBrowser*>()->toPlainText(); });
        user.willPress("Close");
        user.press(Qt::Key_F1);
        VERIFY_CONTAINS(page, "Ctrl+Shift+M\nShow Changes");
        user.willPress("OK");
        user.trigger("About Burnish");
        VERIFY_CONTAINS(user.lastMessage(), ", OpenGL ");

        user.trigger("Manual");
        auto& manual = *user.window().findChild<QTextBrowser*>();
        VERIFY_CONTAINS(manual.toPlainText(), "Five minutes with Burnish");
        Q_EMIT manual.anchorClicked(QUrl("comparing.md#the-probe"));
        QVERIFY(manual.toPlainText().startsWith("Comparing") && manual.verticalScrollBar()->value() > 0);
    }

    static void theThemeFollowsTheDesktopUnlessOneIsChosen()
    {
#if BURNISH_HAS_DBUS
        QProcess daemon;
        daemon.start("dbus-daemon",
                     {"--config-file", sourcePath("tests/fixtures/private-bus.conf"), "--print-address"});
        QVERIFY(daemon.waitForReadyRead());
        const QString address = daemon.readLine().trimmed();
        new SettingsPortal(QDBusConnection::connectToBus(address, "program"), *qApp->findChild<Theme*>());
        const auto showsDarkOnceTold = [&] {
            QDBusConnection::connectToBus(address, "desktop")
                .send(QDBusMessage::createSignal("/org/freedesktop/portal/desktop", "org.freedesktop.portal.Settings",
                                                 "SettingChanged")
                      << "org.freedesktop.appearance"
                      << "color-scheme" << QVariant::fromValue(QDBusVariant(1U)));
            return isDark();
        };
        User user;
        QVERIFY(!isDark());
        QTRY_VERIFY(showsDarkOnceTold());
        user.trigger("Light");
        QVERIFY(!isDark());
        user.trigger("System");
        QVERIFY(isDark());
        daemon.terminate();
        daemon.waitForFinished();
#else
        QSKIP("This build has no D-Bus.");
#endif
    }

    static void everyControlHasANameAndTheTabKeyReachesEveryPanel()
    {
        User user;
        for (const auto& [list, row] :
             {std::pair("scene", 0), std::pair("scene", 1), std::pair("scene", 2), std::pair("materials", 0)}) {
            user.select(list, row);
            QSet<QString> reached;
            for (int press = 0; press < 130; ++press) {
                user.press(Qt::Key_Tab);
                QWidget* control = QApplication::focusWidget();
                QVERIFY2(!QAccessible::queryAccessibleInterface(control)->text(QAccessible::Name).isEmpty() ||
                             !control->accessibleName().isEmpty(),
                         control->metaObject()->className());
                QVERIFY2(control->findChild<QWidget*>("focusRing") != nullptr, control->metaObject()->className());
                reached << control->objectName() << control->parent()->metaObject()->className();
            }
            for (const char* name :
                 {"viewport", "filter", "materials", "lights", "scene", "search", "presets", "burnish::PaneHeader"}) {
                QVERIFY2(reached.contains(name), name);
            }
            QVERIFY(reached.contains("burnish::ValueEditor"));
        }
    }

    static void keysLeaveANumberBoxAndJumpBetweenPanels()
    {
        User user;
        user.type("shininess", "80");
        user.press(Qt::SHIFT | Qt::Key_W);
        QVERIFY(user.document().scene().wireframe && user.control<QLineEdit>("shininess").text() == "80");
        QTest::mouseClick(&user.control<QLineEdit>("shininess"), Qt::LeftButton);
        user.press(Qt::Key_Escape);
        QCOMPARE(QApplication::focusWidget()->parent(), &user.editorOf("shininess"));

        user.viewport().setFocus();
        for (const char* dock : {"outlineDock", "propertiesDock", "lightsDock", "libraryDock"}) {
            user.press(Qt::Key_F6);
            QVERIFY2(user.find(dock)->isAncestorOf(QApplication::focusWidget()), dock);
        }
        user.press(Qt::SHIFT | Qt::Key_F6);
        user.press(Qt::SHIFT | Qt::Key_F6);
        QCOMPARE(QApplication::focusWidget()->parent(), &user.editorOf("shininess"));
    }

    static void controlsLookLikeWhatTheyAre()
    {
        User user;
        for (const char* choice : {"Wipe", "Dark", "Sphere", "Coarse", "Normals", "Copy Frames", "Piece"}) {
            const auto isChoice = [&](const QAction* action) {
                return action->text().remove('&') == choice && action->actionGroup() != nullptr &&
                       action->actionGroup()->isExclusive();
            };
            QVERIFY2(std::ranges::any_of(user.window().findChildren<QAction*>(), isChoice), choice);
        }
        const auto isFramedWord = [](const QToolButton* button) {
            return QStringList{"Isolate", "Solo"}.contains(button->text()) && !button->autoRaise();
        };
        QCOMPARE(std::ranges::count_if(user.window().findChildren<QToolButton*>(), isFramedWord), 2);
        user.willAnswer([](QWidget& dialog) {
            const int spare = dialog.width() - dialog.fontMetrics().horizontalAdvance("Save Rig — Burnish");
            dialog.close();
            QCOMPARE_GE(spare, 150); // The buttons of a title bar take about that.
        });
        user.trigger("Save This Rig…");
    }

    static void theWindowFitsASmallScreen()
    {
        User user;
        QVERIFY(QRect(0, 0, 1280, 660).contains(QRect({}, user.window().minimumSizeHint())));
    }
};

BURNISH_SUITE(HabitsTest);

} // namespace burnish::test

#include "habits_test.moc"
