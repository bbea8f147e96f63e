#include "core/edit/color_rules.h"
#include "core/mesh/file_order.h"
#include "tests/support/crane.h"
#include "tests/support/robots.h"
#include "tests/support/suite.h"

#include <QScopeGuard>

namespace burnish::test {
namespace {

/// The vertex at each corner of a part.
std::vector<std::uint32_t> cornersOf(const EditableStage& stage, const QString& part)
{
    const Mesh& mesh = stage.model->mesh;
    std::vector<std::uint32_t> corners;
    for (const IndexRange& range : FileOrder(mesh).rangesOf(facesOfPart(stage, part))) {
        std::ranges::copy(std::span(mesh.indices).subspan(range.first, range.count), std::back_inserter(corners));
    }
    return corners;
}

/// Checks the box around a part, in the description's coordinates.
void compareBox(const EditableStage& stage, const QString& part, const glm::dvec3& low, const glm::dvec3& high)
{
    const Mesh& mesh = stage.model->mesh;
    glm::dvec3 least(1e9);
    glm::dvec3 most(-1e9);
    for (const std::uint32_t vertex : cornersOf(stage, part)) {
        least = glm::min(least, mesh.origin + glm::dvec3(mesh.positions[vertex]));
        most = glm::max(most, mesh.origin + glm::dvec3(mesh.positions[vertex]));
    }
    const QByteArray difference = mismatch(least, low, 1e-3) + mismatch(most, high, 1e-3);
    QVERIFY2(difference.isEmpty(), part.toUtf8() + ": " + difference);
}

QString reportOf(const QString& path)
{
    QStringList lines;
    std::ranges::transform(opened(path).report, std::back_inserter(lines), &ReportLine::toText);
    return lines.join('\n');
}

} // namespace

class RobotReadingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aUrdfStandsInItsZeroPose()
    {
        const Robots robots;
        const EditableStage stage = opened(robots.urdf()).stage;
        QCOMPARE(stage.model->mesh.layout.partNames.join(' '), "body body 2 mast lamp left_fin right_fin flag");

        QCOMPARE(stage.model->visuals[3].depth, 2);
        QCOMPARE(stage.scene.up, Axis::PlusZ);
        QCOMPARE(stage.scene.panes.front().convention, "rviz");

        // A roll and then a yaw of a quarter turn each take z to x.
        compareBox(stage, "mast", {1, -0.1, -0.1}, {3, 0.1, 0.1});
        compareBox(stage, "lamp", {2.9, -0.1, -0.1}, {3.1, 0.1, 0.1});
        compareBox(stage, "left_fin", {0, 1, 0}, {1, 2, 0});
        compareBox(stage, "right_fin", {0, -3, 0}, {1, -1, 0});
        VERIFY_CONTAINS(reportOf(robots.urdf()), "Collision shapes, which are left out: 1.");
    }

    static void aColladaMeshIsScaledByItsUnitAndNeverTurned()
    {
        for (const char* axis : {"Z_UP", "Y_UP", "X_UP"}) {
            const Robots robots;
            robots.replace("rover/meshes/flag.dae", "Z_UP", axis);
            const EditableStage stage = opened(robots.urdf()).stage;
            compareBox(stage, "flag", {0, 0, 2}, {1, 0, 2.5});
        }
    }

    static void aMirroredMeshKeepsItsFront()
    {
        const Robots robots;
        const EditableStage stage = opened(robots.urdf()).stage;
        const Mesh& mesh = stage.model->mesh;
        const std::vector<std::uint32_t> corners = cornersOf(stage, "right_fin");
        const auto edgeTo = [&](int corner) { return mesh.positions[corners[corner]] - mesh.positions[corners[0]]; };
        QVERIFY(glm::cross(edgeTo(1), edgeTo(2)).z > 0);
        COMPARE_NEAR(mesh.normals[corners[0]], glm::dvec3(0, 0, 1), 1e-6);
    }

    static void eachProgramShowsTheColorThatWinsThere()
    {
        const Robots robots;
        const auto colorsUnder = [&](ColorRule rule) {
            EditableStage stage = opened(robots.urdf()).stage;
            stage.scene.colorRule = rule;
            applyColorRule(stage);
            std::vector<Color> colors;
            for (const char* part : {"left_fin", "right_fin", "lamp"}) {
                colors.push_back(wornBy(stage, part).diffuse);
            }
            return colors;
        };
        const Color paint(0.9, 0.6, 0.1);
        const Color foil(0, 0, 1);
        QCOMPARE(colorsUnder(ColorRule::Rviz), (std::vector{foil, foil, Color(1, 0, 0)}));
        QCOMPARE(colorsUnder(ColorRule::Gazebo), (std::vector{paint, foil, Color(1)}));
        QCOMPARE(colorsUnder(ColorRule::PyBullet), (std::vector{paint, Color(1), Color(1)}));
        QCOMPARE(opened(robots.urdf()).stage.model->visuals[1].materialsUnder(ColorRule::Rviz), {"paint"});
    }

    static void aPackageIsFoundThroughTheEnvironment()
    {
        for (const auto& [variable, folder] : {std::pair("ROS_PACKAGE_PATH", "far/away/src/group/sensors"),
                                               std::pair("AMENT_PREFIX_PATH", "far/away/share/sensors")}) {
            const Robots robots;
            robots.write(folder + QString("/meshes/dish.dae"), robots.read("rover/meshes/flag.dae"));
            robots.replace(Robots::urdfName, "rover/meshes/flag", "sensors/meshes/dish");
            VERIFY_CONTAINS(warningsIn(opened(robots.urdf()).report), "dish.dae");
            QCOMPARE(opened(robots.urdf()).stage.model->visuals.size(), 6U);

            qputenv(variable, QFile::encodeName(robots.path("far/away")));
            const auto unset = qScopeGuard([name = variable] { qunsetenv(name); });
            QCOMPARE(wornBy(opened(robots.urdf()).stage, "flag").name, "cloth");
        }
    }

    static void aTextureOfTheDescriptionIsItsDiffuseMap()
    {
        const Robots robots;
        const QString image = robots.writeImage("rover/skin.png", stripes({Qt::red, Qt::green}));
        robots.replace(Robots::urdfName, "/></material>",
                       "/><texture filename='package://rover/skin.png'/></material>");
        QCOMPARE(materialIn(robots.urdf(), "paint").maps[MapSlot::Diffuse].file, image);

        robots.replace("arm/parts/look.xml", "<material ",
                       R"(<texture type="2d" file="../rover/skin.png"/><material texture="skin" )");
        QCOMPARE(materialIn(robots.mjcf(), "shell").maps[MapSlot::Diffuse].file, image);
    }

    static void anMjcfTakesItsValuesFromClassesAndIncludes()
    {
        const Robots robots;
        const EditableStage stage = opened(robots.mjcf()).stage;
        QCOMPARE(stage.model->mesh.layout.partNames.join(' '), "stand wedge upper elbow badge");
        compareBox(stage, "stand", {-0.2, -0.3, 0}, {0.2, 0.3, 1});
        compareBox(stage, "wedge", {0, 2, 0}, {2, 4, 2});
        compareBox(stage, "upper", {-0.1, -0.1, 0.9}, {1.1, 0.1, 1.1});
        compareBox(stage, "elbow", {0.8, -0.2, 0.8}, {2.2, 0.2, 1.2});
        compareBox(stage, "badge", {0.7, -0.2, 0.9}, {1.3, 0.2, 1.1});

        QCOMPARE(wornBy(stage, "elbow").name, "limb");
        QCOMPARE(wornBy(stage, "wedge").diffuse, Color(0.5));
        const Material badge = wornBy(stage, "badge");
        QCOMPARE(badge.diffuse, Color(1, 1, 0));
        QCOMPARE(badge.specular, Color(0.3));
        QCOMPARE(badge.shininess, 64);

        QCOMPARE(stage.scene.panes.front().convention, "mujoco");
        QCOMPARE(stage.scene.lights.size(), 2U);
        QCOMPARE(stage.scene.lights[1].color, Color(0.8, 0.7, 0.6));
        COMPARE_NEAR(stage.scene.lights[1].position,
                     glm::dvec3(stage.meshToWorld() * glm::dvec4(glm::dvec3(0, 1, 4) - stage.model->mesh.origin, 1)),
                     1e-6);
    }

    static void everyWayToStateARotationGivesTheSamePose_data()
    {
        QTest::addColumn<QByteArray>("compiler");
        QTest::addColumn<QByteArray>("rotation");

        // Each takes x to y, y to z and z to x.
        QTest::newRow("quat") << QByteArray() << QByteArray(R"(quat="2 2 2 2")");
        QTest::newRow("axisangle") << QByteArray() << QByteArray(R"(axisangle="1 1 1 120")");
        QTest::newRow("radians") << QByteArray(R"(angle="radian")") << QByteArray(R"(axisangle="1 1 1 2.0943951")");
        QTest::newRow("moving axes") << QByteArray() << QByteArray(R"(euler="90 90 0")");
        QTest::newRow("fixed axes") << QByteArray(R"(eulerseq="XYZ")") << QByteArray(R"(euler="90 0 90")");
        QTest::newRow("xyaxes") << QByteArray() << QByteArray(R"(xyaxes="0 3 0 0 1 1")");
    }

    static void everyWayToStateARotationGivesTheSamePose()
    {
        const QFETCH(QByteArray, compiler);
        const QFETCH(QByteArray, rotation);
        const Scratch scratch;
        const EditableStage stage =
            opened(
                scratch.write("a.xml",
                              "<mujoco><compiler " + compiler + "/><worldbody><frame " + rotation +
                                  R"(><geom name="a" type="box" size="1 2 3" pos="1 2 3"/></frame>)"
                                  R"(<geom name="b" type="cylinder" size="1 5" zaxis="0 2 0"/></worldbody></mujoco>)"))
                .stage;
        compareBox(stage, "a", {0, 0, 0}, {6, 2, 4});
        compareBox(stage, "b", {-1, -5, -1}, {1, 5, 1});
    }

    static void aFlawIsReportedAndTheRestShows_data()
    {
        QTest::addColumn<QString>("file");
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("after");
        QTest::addColumn<QString>("line");
        QTest::addColumn<int>("parts");
        const auto row = [](const char* file, const char* before, const char* after, const char* line, int parts) {
            QTest::newRow(line) << file << QByteArray(before) << QByteArray(after) << line << parts;
        };
        row(Robots::urdfName, "flag.dae", "gone.dae", "gone.dae: The mesh is left out.", 6);
        row(Robots::urdfName, R"(<parent link="body"/><child link="mast"/>)",
            R"(<parent link="lamp"/><child link="mast"/>)", "The joints form a cycle.", 7);
        row(Robots::urdfName, "<cylinder", "<cone", R"(A visual of "mast" is left out)", 6);
        row(Robots::urdfName, "1 -2 1", "1 0 1", R"(A shape of "right_fin" is left out)", 6);
        row(Robots::mjcfName, "parts/look.xml", "arm.xml", "arm.xml is included again", 5);
        row(Robots::mjcfName, "parts/look.xml", "gone.xml", "An included file is left out.", 5);
        row(Robots::mjcfName, "</worldbody>", "<flexcomp/></worldbody>", "Burnish does not build <flexcomp>.", 5);
    }

    static void aFlawIsReportedAndTheRestShows()
    {
        const QFETCH(QString, file);
        const QFETCH(QByteArray, before);
        const QFETCH(QByteArray, after);
        const QFETCH(QString, line);
        const QFETCH(int, parts);
        const Robots robots;
        const OpenedFile robot = opened(robots.replace(file, before, after));
        VERIFY_CONTAINS(warningsIn(robot.report), line);
        QCOMPARE(std::ssize(robot.stage.model->visuals), parts);
    }

    static void otherDescriptionsAreToldWhatToDo()
    {
        const Scratch scratch;
        const auto refusal = [&](const QString& name, const QByteArray& text) {
            return refusalOf([&] { opened(scratch.write(name, text)); });
        };
        VERIFY_CONTAINS(refusal("a.urdf.xacro", "<robot/>"), "expanded first");
        VERIFY_CONTAINS(refusal("a.urdf", R"(<robot><xacro:include filename="b"/></robot>)"), "expanded first");
        VERIFY_CONTAINS(refusal("a.sdf", "<sdf/>"), "Its meshes can be opened");
        VERIFY_CONTAINS(refusal("b.urdf", "<html/>"), "neither a URDF");
    }
};

BURNISH_SUITE(RobotReadingTest);

} // namespace burnish::test

#include "robot_reading_test.moc"
