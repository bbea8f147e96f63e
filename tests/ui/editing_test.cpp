#include "tests/support/ray_caster.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/common/editors/color_picker.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QScrollBar>
#include <QSlider>
#include <QToolButton>
#include <QTreeView>

namespace burnish::test {
namespace {

void clickCheck(User& user, const QString& field)
{
    auto& check = user.control<QCheckBox>(field);
    QTest::mouseClick(&check, Qt::LeftButton, {}, {6, check.height() / 2});
}

} // namespace

class EditingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aTypedColourShowsInBothPanesAndIsUndone()
    {
        User user({"builtin:cube"});
        const QImage before = user.picture();
        clickCheck(user, "unlit");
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
        clickCheck(user, "unlit");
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

    static void theWheelScrollsThePanelAndChangesNothing()
    {
        User user;
        user.window().resize(1000, 500);
        const QScrollBar& bar = *user.find<QTreeView>("properties")->verticalScrollBar();
        QTRY_VERIFY(bar.maximum() > 150);
        for (QWidget* control : std::initializer_list<QWidget*>{&user.control<QSlider>("shininess"),
                                                                &user.control<QComboBox>("diffuse_source"),
                                                                &user.control<QLineEdit>("opacity")}) {
            const int scrolled = bar.value();
            control->setFocus();
            turnWheel(*control, -1);
            QVERIFY(bar.value() > scrolled);
        }
        QCOMPARE(user.document().undoStack().count(), 0);
    }

    static void aFieldWithoutEffectIsGreyedOrHiddenWithAReason()
    {
        User user;
        clickCheck(user, "specular_enabled");
        QVERIFY(!user.editorOf("shininess").isEnabled());
        QVERIFY(user.panelTexts().contains("The highlight is off."));

        user.select("lights", 0);
        QVERIFY(user.panelTexts().contains("Only a spot light has a cone."));
        QVERIFY(!user.panelTexts().contains("Outer angle"));
        user.choose("type", "Spot");
        QVERIFY(user.editorOf("outer_angle").isEnabled());
        QVERIFY(!user.panelTexts().contains("Only a spot light has a cone."));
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
        QTRY_COMPARE(user.control<QLineEdit>("name").text(), "Blue");

        user.type("color", "0 0 1");
        user.clickButton("Solo Light");
        const Color soloed = user.centreOfPane();
        COMPARE_NEAR(soloed.r, 0.72 * 0.15, 0.003); // Only the scene's ambient has any red.
        user.clickButton("Solo Light");
        clickCheck(user, "enabled");
        QCOMPARE(user.picture(), original);
        user.clickButton("Delete Light");
        QCOMPARE(user.document().scene().lights, studioRig());
    }

    static void aReachSetsTheAttenuationAndARangeEndsTheLight()
    {
        User user({"builtin:cube"});
        user.select("lights", 0);
        user.choose("type", "Point");
        user.type("reach", "50");
        QCOMPARE(user.control<QLineEdit>("attenuation.1").text(), "0.09");
        QCOMPARE(user.document().scene().lights[0].attenuation, glm::dvec3(1, 0.09, 0.03));
        user.clickButton("Solo Light");
        QVERIFY(user.centreOfPane().r > 0.2);
        clickCheck(user, "range");
        user.type("range", "1");
        COMPARE_NEAR(user.centreOfPane(), 0.2 * 0.15, 0.003);
    }

    static void theSceneHasAnAmbientLightAndABackground()
    {
        User user;
        user.select("scene", 0);
        user.type("background", "0 0.2 0");
        user.type("ambient", "100");
        QCOMPARE(colorAt(user.picture(), 3, 3), Color(0, 0.2, 0));
        QCOMPARE(user.centreOfPane(), Color(1));
    }

    static void aMapSlotTakesADropAndIsCleared()
    {
        const Scratch scratch;
        User user({"builtin:cube"});
        clickCheck(user, "unlit");
        dropFile(user.editorOf("maps.diffuse.file"), scratch.writeImage("a&b.png", stripes({Qt::green})));
        QCOMPARE(user.centreOfPane(), Color(0, 0.8, 0));
        QCOMPARE(user.control<QToolButton>("maps.diffuse.file").icon().pixmap(16).toImage().pixelColor(8, 8),
                 Qt::green);
        QVERIFY(user.panelTexts().contains("Scale U"));

        user.willPress("OK");
        dropFile(user.editorOf("maps.diffuse.file"), scratch.write("notes.txt", "Dear reader"));
        VERIFY_CONTAINS(user.lastMessage(), "notes.txt: The image cannot be shown.");
        QCOMPARE(user.centreOfPane(), Color(0, 0.8, 0));

        user.clickButton("Clear this map");
        QCOMPARE(user.centreOfPane(), Color(0.8));
    }
};

BURNISH_SUITE(EditingTest);

} // namespace burnish::test

#include "editing_test.moc"
