#include "tests/support/ray_caster.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/common/editors/color_picker.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QListView>
#include <QMenu>
#include <QScrollBar>
#include <QSlider>
#include <QToolButton>
#include <QTreeView>

namespace burnish::test {

class EditingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aTypedColourShowsInBothPanesAndIsUndone()
    {
        User user({"builtin:cube"});
        const QImage before = user.picture();
        user.tick("unlit");
        user.type("diffuse", "#336699");
        QCOMPARE(user.centreOfPane(0), Color(0.2, 0.4, 0.6));
        QCOMPARE(user.centreOfPane(1), Color(0.2, 0.4, 0.6));
        user.type("diffuse", "1 0,2 0");
        QCOMPARE(user.centreOfPane(), Color(1, 0.2, 0));
        QVERIFY(user.window().isWindowModified());

        for (int step = 0; step < 3; ++step) {
            user.press(Qt::CTRL | Qt::Key_Z);
        }
        QCOMPARE(user.picture(), before);
        QCOMPARE(user.control<QLineEdit>("diffuse").text(), "0.8, 0.8, 0.8");
        QVERIFY(!user.window().isWindowModified());
        user.press(Qt::CTRL | Qt::SHIFT | Qt::Key_Z);
        QCOMPARE(user.centreOfPane(), Color(0.8));
    }

    static void thePictureFollowsADragWhichIsOneStep()
    {
        User user;
        QList<QImage> pictures{user.picture()};
        auto& slider = user.control<QSlider>("shininess");
        drag(slider, {10, 8}, {slider.width(), 8}, Qt::LeftButton, {}, [&] {
            QVERIFY(!pictures.contains(user.picture()));
            pictures << user.picture();
        });
        QCOMPARE(user.control<QLineEdit>("shininess").text(), "1000");
        QCOMPARE(user.document().undoStack().count(), 1);
        user.press(Qt::CTRL | Qt::Key_Z);
        QCOMPARE(user.picture(), pictures.front());
    }

    static void aChangeRefreshesOnlyTheRowsThatShowIt()
    {
        User user({"builtin:cube"});
        user.type("shininess", "10");
        user.type("shininess", "20");
        QSet<QString> refreshed;
        const QObject context;
        for (const char* field : {"shininess", "light.intensity"}) {
            connect(user.panelOf(field).model(), &QAbstractItemModel::dataChanged, &context,
                    [&](const QModelIndex& first, const QModelIndex& last) {
                        for (int row = first.row(); row <= last.row(); ++row) {
                            refreshed << first.sibling(row, 0).data().toString();
                        }
                    });
        }
        user.document().undoStack().undo();
        QCOMPARE(refreshed, QSet<QString>{"Shininess"});
        QCOMPARE(user.control<QLineEdit>("shininess").text(), "10");
    }

    static void shininessHasALogarithmicSliderAndTakesAnyNumber()
    {
        User user;
        user.type("shininess", "10");
        QCOMPARE(user.control<QSlider>("shininess").value(), user.control<QSlider>("shininess").maximum() / 3);
        user.type("shininess", "-123456.5");
        user.type("shininess", "glossy");
        user.type("opacity", "2");
        QCOMPARE(user.document().stage().materials[0].shininess, -123456.5);
        QCOMPARE(user.control<QLineEdit>("shininess").text().left(2), "-1");
        QCOMPARE(user.control<QLineEdit>("opacity").text(), "1");
    }

    static void thePickerPreviewsAndEscapeReverts()
    {
        User user({"builtin:cube"});
        user.tick("unlit");
        for (const Qt::Key closingKey : {Qt::Key_Escape, Qt::Key_Return}) {
            QTest::mouseClick(&user.control<QAbstractButton>("diffuse"), Qt::LeftButton);
            auto& picker = *qobject_cast<ColorPicker*>(QApplication::activePopupWidget());
            drag(picker, ColorPicker::squareArea().center(), ColorPicker::squareArea().topRight());
            QCOMPARE(user.centreOfPane(), Color(1, 0, 0));
            tapKey(&picker, closingKey);
            QCOMPARE(user.centreOfPane(), closingKey == Qt::Key_Escape ? Color(0.8) : Color(1, 0, 0));
            QCOMPARE(user.document().undoStack().count(), closingKey == Qt::Key_Escape ? 1 : 2);
        }
    }

    static void thePickerTakesHexAColourFromTheScreenAndARecentOne()
    {
        const Scratch scratch;
        User user({writeTwoSquares(scratch)});
        const auto openPicker = [&] {
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete); // The last picker.
            QTest::mouseClick(&user.control<QAbstractButton>("diffuse"), Qt::LeftButton);
            return QApplication::activePopupWidget();
        };
        const auto diffuse = [&] { return user.document().stage().materials[0].diffuse; };
        auto* hex = openPicker()->findChild<QLineEdit*>("hex");
        hex->selectAll();
        typeInto(hex, "#336699");
        tapKey(hex, Qt::Key_Return);
        QCOMPARE(diffuse(), Color(0.2, 0.4, 0.6));

        const QPoint green = user.placeOf(onRightSquare);
        QTRY_COMPARE(user.screen().pixelColor(green), QColor(Qt::green));
        QWidget* picker = openPicker();
        user.trigger("Pick a colour from the screen");
        QTest::mouseClick(picker, Qt::LeftButton, {}, picker->mapFromGlobal(user.viewport().mapToGlobal(green)));
        QCOMPARE(diffuse(), Color(0, 1, 0));
        user.trigger("#336699");
        tapKey(picker, Qt::Key_Return);
        QCOMPARE(diffuse(), Color(0.2, 0.4, 0.6));

        user.type("diffuse", "255 51 0");
        QCOMPARE(diffuse(), Color(1, 0.2, 0));
        VERIFY_CONTAINS(user.status(), "read as levels of 255");
        user.type("diffuse", "20.0 2 0");
        QCOMPARE(diffuse(), Color(20, 2, 0));
    }

    static void linkedValuesFollowEachOther()
    {
        const Scratch scratch;
        scratch.writeImage("a.png", stripes({Qt::white}));
        User user({scratch.writeSquare("Ka 0.1\nKd 0.5\nmap_Kd -s 2 3 a.png\nnorm a.png")});
        const auto material = [&] { return user.document().stage().materials[0]; };
        user.type("diffuse", "0.25 0.5 1");
        QCOMPARE(material().ambient, Color(0.05, 0.1, 0.2));
        user.type("ambient", "0.3 0 0");
        user.type("diffuse", "1");
        QVERIFY(material().ambient == Color(0.3, 0, 0) && !user.control<QCheckBox>("ambient_follows").isChecked());
        user.tick("ambient_follows");
        QCOMPARE(material().ambient, Color(1));
        user.tick("ambient_follows");
        user.type("diffuse", "0.5");
        QCOMPARE(material().ambient, Color(1));

        QVERIFY(!user.panelTexts().contains("Lock U and V"));
        user.unfold("Normal map");
        user.tick("maps.normal.tiling_shared");
        QCOMPARE(material().maps[MapSlot::Normal].scale, glm::dvec2(2, 3));
        user.tick("maps.normal.scales_locked");
        user.type("maps.normal.scale.1", "5");
        QVERIFY(material().maps[MapSlot::Diffuse].scale == glm::dvec2(5) &&
                material().maps[MapSlot::Normal].scale == glm::dvec2(5));
    }

    static void theImageChooserShowsThumbnails()
    {
        const Scratch scratch;
        const QString image = scratch.writeImage("a.png", stripes({QColor(1, 200, 3)}));
        User user({scratch.writeSquare({})});
        user.willAnswer([](QWidget& dialog) {
            const auto showsImage = [&] {
                const QImage shown =
                    dialog.findChild<QListView*>("listView")->grab().toImage().convertToFormat(QImage::Format_RGB32);
                return std::ranges::count(
                           std::span(reinterpret_cast<const QRgb*>(shown.constBits()), shown.sizeInBytes() / 4),
                           qRgb(1, 200, 3)) > 100;
            };

            QVERIFY(QTest::qWaitFor(showsImage, 60'000));
        });
        user.willChooseFile(image);
        QTest::mouseClick(&user.editorOf("addMap"), Qt::LeftButton);
        QMenu& menu = *qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QTest::mouseClick(&menu, Qt::LeftButton, {}, menu.actionGeometry(&user.menuEntry("Bump Map")).center());
        QTRY_COMPARE(user.document().stage().materials[0].maps[MapSlot::Bump].file, image);
    }

    static void theWheelScrollsThePanelAndChangesNothing()
    {
        const Scratch scratch;
        User user;
        user.addMap("Normal Map", scratch.writeImage("a.png", stripes({Qt::blue})));
        user.unfold("Normal map");
        user.window().resize(1100, 600);
        const QScrollBar& bar = *user.panelOf("shininess").verticalScrollBar();
        QTRY_VERIFY(bar.maximum() > 150);
        for (QWidget* control : std::initializer_list<QWidget*>{&user.control<QSlider>("shininess"),
                                                                &user.control<QComboBox>("maps.normal.wrap_u"),
                                                                &user.control<QLineEdit>("opacity")}) {
            const int scrolled = bar.value();
            control->setFocus();
            turnWheel(*control, -1);
            QVERIFY(bar.value() > scrolled);
        }
        QCOMPARE(user.document().undoStack().count(), 1);
    }

    static void aFieldWithoutEffectIsGreyedOrHiddenWithAReason()
    {
        User user;
        user.tick("specular_enabled");
        QVERIFY(!user.editorOf("shininess").isEnabled());
        VERIFY_CONTAINS(user.editorOf("shininess").toolTip(), "The highlight is off.");
        for (const char* absent : {"The highlight is off.", "Diffuse from", "Specular from", "Alpha cut-off"}) {
            QVERIFY2(!user.panelTexts().contains(absent), absent);
        }

        user.select("lights", 0);
        QVERIFY(user.find<QAbstractButton>("Cone") == nullptr && !user.panelTexts().contains("Cone"));
        QVERIFY(!user.panelTexts().contains("Outer angle"));
        user.choose("light.type", "Spot");
        QVERIFY(user.editorOf("light.outer_angle").isEnabled());
        QVERIFY(user.panelTexts().contains("Cone"));
    }

    static void lightsAreDuplicatedRenamedSoloedAndDeleted()
    {
        User user;
        const QImage original = user.picture();
        user.select("lights", 1);
        user.press(Qt::CTRL | Qt::Key_D);
        QCOMPARE(user.document().scene().lights.at(3).name, "Fill 2");
        user.press(Qt::Key_F2);
        typeInto(QApplication::focusWidget(), "Blue");
        tapKey(QApplication::focusWidget(), Qt::Key_Return);
        QTRY_COMPARE(user.control<QLineEdit>("light.name").text(), "Blue");

        user.type("light.color", "0 0 1");
        user.clickButton("Solo Light");
        const Color soloed = user.centreOfPane();
        COMPARE_NEAR(soloed.r, 0.72 * 0.15, 0.003); // Only the scene's ambient has any red.
        user.clickButton("Solo Light");
        user.tick("light.enabled");
        QCOMPARE(user.picture(), original);
        user.clickButton("Delete Light");
        QCOMPARE(user.document().scene().lights, editorStudio().lights);
    }

    static void aReachSetsTheAttenuationAndARangeEndsTheLight()
    {
        User user({"builtin:cube"});
        user.select("lights", 0);
        user.choose("light.type", "Point");
        user.type("light.reach", "50");
        QCOMPARE(user.control<QLineEdit>("light.attenuation.1").text(), "0.02");
        QCOMPARE(user.document().scene().lights[0].attenuation, glm::dvec3(1, 0.02, 0.0032));
        QVERIFY(user.panelTexts().contains("f = 1 / (1 + 0.02 d + 0.0032 d²), here 0.91")); // At a distance of 3.17.
        user.clickButton("Solo Light");
        QVERIFY(user.centreOfPane().r > 0.2);
        user.tick("light.range.null");
        QVERIFY(user.control<QCheckBox>("light.range.null").text() == "No limit" && user.panelTexts().contains("At"));
        user.type("light.range", "1");
        COMPARE_NEAR(user.centreOfPane(), 0.2 * 0.15, 0.003);
    }

    static void theSceneHasAnAmbientLightAndABackground()
    {
        User user;
        user.select("scene", 0);
        user.choose("background_kind", "Colour");
        user.type("background", "0 0.2 0");
        user.type("ambient", "100.0");
        QCOMPARE(colorAt(user.picture(), 3, 3), Color(0, 0.2, 0));
        QCOMPARE(user.centreOfPane(), Color(1));
    }

    static void aMapSlotTakesADropAndIsCleared()
    {
        const Scratch scratch;
        User user({"builtin:cube"});
        user.tick("unlit");
        QVERIFY(user.find("maps.diffuse.file") == nullptr && user.find("maps.bump.file") == nullptr);
        user.addMap("Diffuse Map", scratch.writeImage("a&b.png", stripes({Qt::green})));
        QCOMPARE(user.centreOfPane(), Color(0, 0.8, 0));
        QCOMPARE(user.control<QToolButton>("maps.diffuse.file").icon().pixmap(16).toImage().pixelColor(8, 8),
                 Qt::green);
        user.unfold("Diffuse map");
        QVERIFY(user.panelTexts().contains("Scale U"));

        user.willPress("OK");
        dropFile(user.editorOf("maps.diffuse.file"), scratch.write("notes.txt", "Dear reader"));
        VERIFY_CONTAINS(user.lastMessage(), "notes.txt: The image cannot be shown.");
        QCOMPARE(user.centreOfPane(), Color(0, 0.8, 0));

        user.clickButton("Clear this image");
        QCOMPARE(user.centreOfPane(), Color(0.8));
    }
};

BURNISH_SUITE(EditingTest);

} // namespace burnish::test

#include "editing_test.moc"
