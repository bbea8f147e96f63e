#include "core/base/error.h"
#include "core/document/document.h"
#include "core/edit/assigning.h"
#include "tests/support/chance.h"
#include "tests/support/crane.h"
#include "tests/support/robots.h"
#include "tests/support/stool.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

void recolor(Document& document, const QString& name, const Color& color)
{
    const std::size_t index = findMaterial(document.stage(), name).value();
    Material material = document.stage().materials[index];
    material.diffuse = color;
    document.editMaterials("Recolour", {{index, material}});
}

/// The colour and the opacity of each part.
std::vector<glm::dvec4> looksOf(const EditableStage& stage)
{
    std::vector<glm::dvec4> looks;
    for (const TriangleSet& faces : stage.model->mesh.layout.parts.sets()) {
        const Material& material = stage.materials[materialsOn(stage, faces).front()];
        looks.emplace_back(material.diffuse, material.opacity);
    }
    return looks;
}

/// Recolours, renames or assigns. A description's word does not count on a mesh with materials, so those get none.
void editAtRandom(EditableStage& stage, Chance& chance, const QString& newName)
{
    const std::vector<TriangleSet> parts = stage.model->mesh.layout.parts.sets();
    const std::size_t part = chance.below(parts.size());
    const std::size_t other = chance.below(parts.size());
    const auto showsMesh = [&](std::size_t index) { return stage.model->visuals[index].showsMeshColors; };
    const std::size_t worn = materialsOn(stage, parts[part]).front();
    const Color color = glm::round(chance.vector(0, 100)) / 100.0;
    const int kind = chance.below(5);
    if (kind == 0) {
        stage.materials.edit(worn).name = newName;
    } else if (kind == 1) {
        stage.materials.edit(worn).opacity = (1 + chance.below(4)) / 4.0;
    } else if (kind == 2 && !showsMesh(part)) {
        assignMaterial(stage, parts[part], addMaterial(stage, {.name = newName, .diffuse = color}));
    } else if (kind == 3 && !showsMesh(part) && !showsMesh(other)) {
        assignMaterial(stage, parts[other], worn);
    } else {
        stage.materials.edit(worn).diffuse = color;
    }
}

} // namespace

class RobotSavingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void eachColorIsWrittenWhereItIsDefined()
    {
        const Robots robots;
        Document document(opened(robots.urdf()));
        recolor(document, "paint", {0.9, 0.25, 0.1});
        recolor(document, "steel", {1, 1, 0.6});
        recolor(document, "foil", {0, 1, 1});
        recolor(document, "cloth", {1, 0, 1});
        saveToModel(document);
        QCOMPARE(robots.changedLines(),
                 QStringList({"fin.mtl: Kd 0 1 1", "flag.dae: <diffuse><color>1 0 1 1</color></diffuse>",
                              "rover.urdf: <color rgba='1 1 0.6 1'/>",
                              R"(rover.urdf: <material name="paint"><color rgba="0.90 0.25 0.10 1.0"/></material>)"}));
        QVERIFY(!document.isModified());
    }

    static void anMjcfIsEditedInItsClassesAndItsIncludes()
    {
        const Robots robots;
        saveEdit(robots.mjcf(), "limb", [](Material& material) { material.diffuse.g = 1; });
        saveEdit(robots.mjcf(), "shell", [](Material& material) { material.shininess = 96; });
        QCOMPARE(robots.changedLines(),
                 QStringList(
                     {R"(arm.xml: <geom type="capsule" size="0.1" rgba=".2 1 .8 1"/>)",
                      R"(look.xml: <material name="shell" rgba="0.8 0.1 0.1 1" specular="0.3" shininess="0.75"/>)"}));
    }

    static void aVisualGetsANewMaterial()
    {
        const Robots robots;
        const auto give = [](const QString& path, const QString& part) {
            saveEdit(path, [&](EditableStage& stage) {
                Material values = wornBy(stage, part);
                values.name = "teal_" + part;
                values.ambient = values.diffuse = {0, 0.5, 0.5};
                assignMaterial(stage, facesOfPart(stage, part), addMaterial(stage, values));
            });
            return wornBy(opened(path).stage, part);
        };
        QCOMPARE(give(robots.urdf(), "mast").name, "teal_mast");
        VERIFY_CONTAINS(robots.read(Robots::urdfName), R"(<color rgba="0 0.5 0.5 1"/>)");

        // RViz shows a mesh's own materials, so this one goes into the mesh.
        QCOMPARE(give(robots.urdf(), "flag").diffuse, Color(0, 0.5, 0.5));
        QVERIFY(!robots.read(Robots::urdfName).contains("teal_flag"));

        // The colour of the geom's class would win over a material's.
        QCOMPARE(give(robots.mjcf(), "upper").diffuse, Color(0, 0.5, 0.5));
        QCOMPARE(wornBy(opened(robots.mjcf()).stage, "elbow").diffuse, Color(0.2, 0.4, 0.8));
    }

    static void whatADescriptionCannotHoldGoesIntoTheScene()
    {
        const Robots robots;
        const SaveResult result =
            saveEdit(robots.urdf(), "paint", [](Material& material) { material.specular = Color(1); });
        VERIFY_CONTAINS(warningsIn(result.lossy), "cannot hold");
        QCOMPARE(robots.changedLines(), {"rover.bscene"});
        QCOMPARE(materialIn(robots.urdf(), "paint").specular, Color(1));

        saveEdit(robots.urdf(), "paint", [](Material& material) { material.name = "enamel"; });
        QCOMPARE(materialIn(robots.urdf(), "enamel").specular, Color(1));
    }

    static void noFileIsWrittenUnlessAllAre()
    {
        const Robots robots;
        Document document(opened(robots.urdf()));
        recolor(document, "paint", Color(0));
        recolor(document, "cloth", Color(0));
        const auto damageMesh = [&](const SavePlan& /*plan*/) {
            return !robots.write("rover/meshes/flag.dae", "<").isEmpty();
        };
        QVERIFY(
            !refusalOf([&] { saveDocument(document, SaveTarget::OpenFile, {}, {.review = damageMesh}); }).isEmpty());
        QCOMPARE(robots.changedLines(), {"flag.dae: <"});
        QVERIFY(document.isModified());
    }

    static void otherPeoplesChangesAreMergedAndUndoWorksAfterASave()
    {
        const Robots robots;
        Document document(opened(robots.urdf()));
        recolor(document, "paint", Color(0));
        robots.replace(Robots::urdfName, "0.5 0.5 0.6 1", "1 1 1 1");
        robots.replace("rover/meshes/fin.mtl", "Kd 0 0 1", "Kd 0.5 0 0");
        saveToModel(document);
        QCOMPARE(wornBy(document.stage(), "mast").diffuse, Color(1));
        QCOMPARE(wornBy(document.stage(), "left_fin").diffuse, Color(0.5, 0, 0));
        QCOMPARE(materialIn(robots.urdf(), "paint").diffuse, Color(0));

        document.undoStack().undo();
        saveToModel(document);
        QCOMPARE(materialIn(robots.urdf(), "paint").diffuse, Color(0.9, 0.6, 0.1));
        QCOMPARE(materialIn(robots.urdf(), "steel").diffuse, Color(1));
    }

    static void unsavedWorkIsTakenUpAgain()
    {
        const Robots robots;
        Document lost(opened(robots.urdf()));
        recolor(lost, "cloth", {1, 0, 1});
        const UnsavedWork work = lost.unsavedWork();

        Document document(opened(robots.mjcf()));
        document.resume(openForWork(robots.urdf(), work.edits, {}), work);
        saveToModel(document);
        QCOMPARE(robots.changedLines(), {"flag.dae: <diffuse><color>1 0 1 1</color></diffuse>"});
    }

    static void randomEditsReadBackAsTheyLooked()
    {
        for (unsigned seed = 0; seed < 120; ++seed) {
            Chance chance(seed);
            const Robots robots;
            const QString name = seed % 2 == 0 ? Robots::urdfName : Robots::mjcfName;
            Document document(opened(robots.path(name)));
            const std::size_t triangles = document.stage().model->mesh.triangleCount();
            for (int step = 0; step < 8; ++step) {
                EditableStage stage = document.stage();
                editAtRandom(stage, chance, QString("<ü & \"%1\">").arg(step));
                document.editStage("Edit", stage);
                if (chance.below(6) == 0) {
                    document.undoStack().undo();
                }
                if (step == 7 || chance.coin()) {
                    const std::vector<glm::dvec4> wanted = looksOf(document.stage());
                    const QByteArray where = QString("Seed %1, step %2:\n").arg(seed).arg(step).toUtf8();
                    QVERIFY2(!saveToModel(document).isBlocked, where);
                    QVERIFY2(looksOf(opened(robots.path(name)).stage) == wanted,
                             where + robots.changedLines().join('\n').toUtf8());
                    QVERIFY2(looksOf(document.stage()) == wanted && !document.areMaterialsModified(), where);
                }
            }
            QCOMPARE(opened(robots.path(name)).stage.model->mesh.triangleCount(), triangles);
            QVERIFY(robots.read(name).contains("<!-- The ") && !robots.read(name).contains("burnish"));
        }
    }
};

BURNISH_SUITE(RobotSavingTest);

} // namespace burnish::test

#include "robot_saving_test.moc"
