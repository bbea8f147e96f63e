#include "tests/support/ray_caster.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"
#include "tests/ui/gestures.h"
#include "tests/ui/user.h"

#include <QComboBox>
#include <QDialog>
#include <QImageReader>
#include <QSpinBox>

namespace burnish::test {

class StudioWindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aDroppedImageBecomesTheEnvironmentAndTurnsByDragging()
    {
        const Scratch scratch;
        User user({.panes = {paneFor("babylon")}});
        user.trigger("Sphere");
        user.type("reflectivity", "1");
        user.type("diffuse", "0");
        user.type("specular", "0");
        const QString sky = scratch.writeImage("sky.png", stripes({Qt::red, Qt::red, Qt::blue, Qt::blue}));
        dropFile(user.window(), sky);
        QTRY_COMPARE(user.document().scene().environment.file, sky);
        const Color before = user.centreOfPane();
        QCOMPARE_GE(before.b, 0.9);

        const int steps = user.document().undoStack().count();
        drag(user.viewport(), {20, 40}, {380, 40}, Qt::RightButton);
        COMPARE_NEAR(std::abs(user.document().scene().environment.rotation), 180, 2);
        QCOMPARE(QApplication::activePopupWidget(), nullptr);
        QCOMPARE_GE(user.centreOfPane().r, 0.9);
        QCOMPARE(user.document().undoStack().count(), steps + 1);
        user.document().undoStack().undo();
        QCOMPARE(user.centreOfPane(), before);

        user.willPress("OK");
        dropFile(user.window(), scratch.write("broken.hdr", "#?RADIANCE\n"));
        VERIFY_CONTAINS(user.lastMessage(), "broken.hdr");
        QCOMPARE(user.document().scene().environment.file, sky);
    }

    static void aRigGivesTheWindowWhatItGivesTheCommands()
    {
        User user({.file = "builtin:torus", .panes = {paneFor("phong")}});
        user.useRig("Sunset");
        const QImage picture = user.picture();
        QCOMPARE_LE(shareOfWrongPixels(
                        picture,
                        renderedByCommand("builtin:torus", picture.size(), {"--rig", "sunset", "--shading", "phong"}),
                        1),
                    0.001);

        user.trigger("Adjust the Background and Ground");
        user.type("intensity", "0");
        QCOMPARE(colorAt(user.picture(), 5, 5), Color(0));
    }

    static void exportImageDrawsATurntable()
    {
        const Scratch scratch;
        User user({.panes = {paneFor("phong")}});
        user.willAnswer([](QWidget& dialog) {
            dialog.findChild<QSpinBox*>("width")->setValue(64);
            dialog.findChild<QComboBox*>("turntable")->setCurrentText("An animated WebP");
            dialog.findChild<QSpinBox*>("frames")->setValue(3);
            qobject_cast<QDialog*>(&dialog)->accept();
        });
        user.willChooseFile(scratch.path("turn.webp"));
        user.trigger("Image…");
        QTRY_COMPARE(QImageReader(scratch.path("turn.webp")).imageCount(), 3);
    }
};

BURNISH_SUITE(StudioWindowTest);

} // namespace burnish::test

#include "studio_window_test.moc"
