#include "core/stage/light_placement.h"
#include "tests/support/ray_caster.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"
#include "ui/viewport/light_markers.h"
#include "ui/viewport/overlay.h"
#include "ui/viewport/selection_outlines.h"

#include <QLabel>
#include <QLineEdit>
#include <QThread>

namespace burnish::test {
namespace {

/// The middle of the brightest pixels, since a few may tie.
QPointF brightestIn(const QImage& picture)
{
    int best = -1;
    QList<QPointF> points;
    for (int y = 0; y < picture.height(); ++y) {
        for (int x = 0; x < picture.width(); ++x) {
            const int level = qRed(picture.pixel(x, y));
            points = level > best ? QList<QPointF>() : points;
            best = std::max(best, level);
            if (level == best) {
                points << QPointF(x + 0.5, y + 0.5);
            }
        }
    }
    return std::accumulate(points.begin(), points.end(), QPointF()) / static_cast<double>(points.size());
}

QPoint markerPlace(User& user, std::size_t light)
{
    return LightMarkers(user.viewport().projector(), user.document().stage().worldBounds())
        .placeOf(user.document().scene().lights.at(light))
        .toPoint();
}

QString subjectOf(User& user)
{
    return user.find<QLabel>("subject")->text();
}

Color shownAt(User& user, const glm::dvec3& world)
{
    return colorAt(user.picture(), user.placeOf(world).x(), user.placeOf(world).y());
}

} // namespace

class PointingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aClickSelectsAndOutlinesAndADragDoesNot()
    {
        const Scratch scratch;
        User user({writeTwoSquares(scratch)});
        const OutlineLayer& layer = *user.find<OutlineLayer>("materialOutline");
        const QImage before = user.picture();
        bool wasShown = false; // The outline goes after a second, which one slow frame can outlast.
        const QObject listener;
        connect(&layer, &OutlineLayer::shown, &listener, [&] { wasShown = layer.showsOutline(); });
        QTest::mouseClick(&user.viewport(), Qt::LeftButton, {}, user.placeOf(onRightSquare, 1));
        QCOMPARE(subjectOf(user), "right");
        QTRY_VERIFY(wasShown);
        const QImage outline = user.viewport().outlineOf({1}).result();
        const auto bandsCrossed = [&](QPoint from, QPoint to) {
            int pixels = 0;
            for (QPoint at = from - outline.offset(); at.x() < (to - outline.offset()).x(); ++at.rx()) {
                pixels += outline.valid(at) && qAlpha(outline.pixel(at)) > 0 ? 1 : 0;
            }
            return pixels / 2.0;
        };
        const QPoint left = user.placeOf(onLeftSquare);
        const QPoint right = user.placeOf(onRightSquare);
        QCOMPARE(bandsCrossed({0, left.y()}, left), 0);
        QCOMPARE(bandsCrossed(left, right), 1);
        QCOMPARE(bandsCrossed(right, {user.viewport().paneSize().width(), right.y()}), 1);
        QTRY_VERIFY(!layer.showsOutline());
        QCOMPARE(user.picture(), before);

        // A second click must get its outline, also when the first one's time runs out while that is being drawn.
        for (const int busyMilliseconds : {0, 1200}) {
            wasShown = false;
            user.viewport().frames().startQuickTask([=](Renderer& /*renderer*/, FrameMaker& /*frames*/) {
                QThread::msleep(busyMilliseconds);
                return true;
            });
            QTest::mouseClick(&user.viewport(), Qt::LeftButton, {}, user.placeOf(onRightSquare));
            QTRY_VERIFY(wasShown);
        }

        drag(user.viewport(), user.placeOf(onLeftSquare), user.placeOf(onLeftSquare) + QPoint(9, 0));
        QCOMPARE(subjectOf(user), "right");
        QTest::mouseClick(&user.viewport(), Qt::LeftButton, Qt::ShiftModifier, user.placeOf(onLeftSquare));
        QCOMPARE(subjectOf(user), "right and 1 more");
    }

    static void isolateShowsTheSelectedMaterialAlone()
    {
        const Scratch scratch;
        User user({writeTwoSquares(scratch)});
        const auto backgroundAt = [&](const glm::dvec3& point) {
            const Scene studio = editorStudio();
            return glm::mix(studio.backgroundTop, studio.background,
                            (user.placeOf(point).y() + 0.5) / user.viewport().height());
        };
        user.clickButton("Isolate Material");
        QCOMPARE(shownAt(user, onLeftSquare), Color(1, 0, 0));
        COMPARE_NEAR(shownAt(user, onRightSquare), backgroundAt(onRightSquare), 0.01);
        user.select("materials", 1);
        QCOMPARE(shownAt(user, onRightSquare), Color(0, 1, 0));
        COMPARE_NEAR(shownAt(user, onLeftSquare), backgroundAt(onLeftSquare), 0.01);
        QVERIFY(!user.window().isWindowModified());
    }

    static void aDoubleClickCentresAndTheWheelZoomsTowardTheCursor()
    {
        const Scratch scratch;
        User user({writeTwoSquares(scratch), {paneFor("phong")}});
        const QPoint place = user.placeOf(onRightSquare);
        turnWheel(user.viewport(), 3, place);
        QCOMPARE_LE((user.placeOf(onRightSquare) - place).manhattanLength(), 1);
        QTest::mouseDClick(&user.viewport(), Qt::LeftButton, {}, place);
        COMPARE_NEAR(user.viewport().projector().view().target, onRightSquare, 0.01);
    }

    static void keysGiveTheStandardViewsAndATurntable()
    {
        User user;
        const auto bearing = [&] { return user.viewport().projector().view().axes()[2]; };
        for (const auto& [key, expected] :
             {std::pair(Qt::Key_3, glm::dvec3(0, 1, 0)), std::pair(Qt::Key_2, glm::dvec3(1, 0, 0)),
              std::pair(Qt::Key_1, glm::dvec3(0, 0, 1))}) {
            user.press(key);
            COMPARE_NEAR(bearing(), expected, 1e-12);
        }
        user.press(Qt::Key_Down);
        QVERIFY(bearing().y > 0.1);
        user.press(Qt::Key_T);
        QTRY_VERIFY(bearing().x < -0.1);
        user.press(Qt::Key_T);
        const glm::dvec3 stopped = bearing();
        user.picture();
        QCOMPARE(bearing(), stopped);
    }

    static void theHighlightGoesUnderTheCursor_data()
    {
        QTest::addColumn<QString>("convention");
        QTest::addColumn<int>("type");
        for (const char* convention : {"phong", "blinn-phong"}) {
            for (int type = 0; type < 3; ++type) {
                QTest::newRow(qPrintable(convention + QString::number(type))) << convention << type;
            }
        }
    }

    static void theHighlightGoesUnderTheCursor()
    {
        QFETCH(QString, convention);
        QFETCH(int, type);
        User user({"builtin:sphere", {paneFor(convention)}});
        user.document().editMaterials(
            "Set up",
            {{0, Material{.ambient = Color(0), .diffuse = Color(0), .specular = Color(0.9), .shininess = 200}}});
        Scene scene = user.document().scene();
        scene.lights = {
            {.enabled = false},
            {.type = static_cast<LightType>(type), .space = type == 2 ? LightSpace::Camera : LightSpace::World}};
        user.document().editScene("Set up", scene);
        user.select("lights", 1);
        const QPoint middle = user.viewport().rect().center();
        for (const QPoint& to : {middle + QPoint(60, -45), middle + QPoint(-70, 30)}) {
            drag(user.viewport(), middle, to, Qt::LeftButton, Qt::ControlModifier);
            QCOMPARE_LE(QLineF(brightestIn(user.picture()), to).length(), 2.0);
        }
        QCOMPARE(user.document().undoStack().count(), 4);
    }

    static void aMarkerIsSelectedAndDraggedUnlessHidden()
    {
        User user({"builtin:sphere", {paneFor("phong")}});
        turnWheel(user.viewport(), -8); // Zooming out brings the light into view.
        for (const char* type : {"Directional", "Point", "Spot"}) {
            user.select("lights", 0);
            user.choose("light.type", type);
            user.select("lights", 1);
            const int steps = user.document().undoStack().count();
            const QPoint to = markerPlace(user, 0) + QPoint(25, 35);
            drag(user.viewport(), markerPlace(user, 0), to);
            QCOMPARE(user.control<QLineEdit>("light.name").text(), "Key");
            QCOMPARE_LE((markerPlace(user, 0) - to).manhattanLength(), 1);
            QCOMPARE(user.document().undoStack().count(), steps + 1);
        }
        user.clickButton("Light Markers");
        const std::vector<Light> lights = user.document().scene().lights;
        drag(user.viewport(), markerPlace(user, 0), markerPlace(user, 0) + QPoint(20, 20));
        QCOMPARE(user.document().scene().lights, lights);
    }

    static void aMarkerLeavesTheModelClearAndOneOutOfViewDoesNotJump()
    {
        User user({"builtin:sphere", {paneFor("phong")}});
        Scene scene = user.document().scene();
        scene.lights = {{.type = LightType::Point, .position = {0, 0, 1}},
                        {.type = LightType::Point, .position = {40, 0, 0}}};
        user.document().editScene("Set up", scene);
        const auto& overlay = *user.find<Overlay>("overlay");
        QCOMPARE(overlay.markerAt(markerPlace(user, 0)), std::nullopt);
        user.type("light.intensity", "2");
        QCOMPARE(overlay.markerAt(markerPlace(user, 0)), 0U);

        drag(user.viewport(), markerPlace(user, 1), markerPlace(user, 1) + QPoint(0, 12));
        const double moved = glm::distance(user.document().scene().lights[1].position, glm::dvec3(40, 0, 0));
        COMPARE_NEAR(moved, 12 * user.viewport().projector().unitAt({0, 0, 0}), 0.001);
    }

    static void theGridIsInNoExport()
    {
        const Scratch scratch;
        User user({"builtin:torus", {paneFor("phong")}});
        const QImage bare = user.picture();
        user.clickButton("Grid");
        QVERIFY(user.picture() != bare);
        user.willPress("OK");
        user.willChooseFile(scratch.path("picture"));
        user.press(Qt::CTRL | Qt::Key_E);
        QCOMPARE(QImage(scratch.path("picture.png")), bare);
    }

    static void aShapeStandsInForTheModelAndCanBeCoarse()
    {
        const Scratch scratch;
        User user({writeTwoSquares(scratch)});
        const QImage model = user.picture();
        user.select("materials", 1);
        user.trigger("Sphere");
        QCOMPARE(user.centreOfPane(), Color(0, 1, 0));
        QCOMPARE(user.viewport().stage().model->mesh.triangleCount(), 2U * 96 * 48);
        QVERIFY(!user.window().isWindowModified());
        user.trigger("Very Coarse");
        QCOMPARE(user.viewport().stage().model->mesh.triangleCount(), 2U * 12 * 6);
        user.trigger("The Model");
        QCOMPARE(user.picture(), model);
    }
};

BURNISH_SUITE(PointingTest);

} // namespace burnish::test

#include "pointing_test.moc"
