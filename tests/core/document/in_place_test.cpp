#include "core/assets/commit.h"
#include "core/edit/assigning.h"
#include "core/formats/export.h"
#include "core/formats/registry.h"
#include "core/formats/save.h"
#include "tests/support/chance.h"
#include "tests/support/crane.h"
#include "tests/support/stool.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

/// An export groups the triangles of a part by their materials.
enum class TriangleOrder { OfFile, ByMaterialName };

/// Each field of each triangle's material. An image counts by its first pixel, since a file may give it another name.
std::vector<std::pair<QString, Value>> looksOf(const EditableStage& stage, TriangleOrder order)
{
    std::vector<std::pair<QString, Value>> looks;
    std::vector<Material> assigned;
    for (const MaterialId id : stage.assignments.toVector()) {
        assigned.push_back(stage.materials[stage.materials.indexOf(id).value()]);
    }
    if (order == TriangleOrder::ByMaterialName) {
        std::ranges::sort(assigned, {}, &Material::name);
    }
    for (const Material& material : assigned) {
        for (const Field<Material>& field : fieldsOf<Material>()) {
            looks.emplace_back(field.key, field.get(material));
        }
        for (const MapSlot slot : mapSlots) {
            TextureMap map = material.maps[slot];
            const bool isShown = !stage.images.value(map.file).isNull();
            map.file =
                isShown ? stage.images.value(map.file).pixels().pixelColor(0, 0).name(QColor::HexArgb) : QString();
            for (const Field<TextureMap>& field : fieldsOf<TextureMap>()) {
                looks.emplace_back(describe(slot).key + '.' + field.key, field.get(map));
            }
        }
    }
    return looks;
}

/// The first field that differs by more than five digits can hold, or nothing.
QString firstDifference(const EditableStage& one, const EditableStage& other,
                        TriangleOrder order = TriangleOrder::OfFile)
{
    const auto isAlike = [](const auto& ours, const auto& theirs) {
        const std::vector<double> numbers = componentsOf(ours.second);
        const auto isClose = [](double a, double b) { return std::abs(a - b) <= 2e-4 * std::abs(a) + 1e-5; };
        return numbers.empty() ? ours == theirs : std::ranges::equal(numbers, componentsOf(theirs.second), isClose);
    };
    const auto looks = looksOf(one, order);
    const auto others = looksOf(other, order);
    const auto found = std::ranges::mismatch(looks, others, isAlike).in1;
    return found == looks.end() ? QString() : found->first;
}

void editCraneAtRandom(EditableStage& stage, Chance& chance, const QStringList& images)
{
    static const std::vector<TriangleSet> wholePrimitives{{{0, 2}}, {{2, 3}}, {{3, 5}}, {{5, 6}}, {{0, 3}}, {{3, 6}}};
    const std::vector<std::size_t> assigned = assignedMaterials(stage);
    const std::size_t index = assigned[chance.below(assigned.size())];
    const TriangleSet& faces = wholePrimitives[chance.below(wholePrimitives.size())];
    Material material = stage.materials[index];
    Material other = chance.material();
    other.name = freeMaterialName(stage, "new");
    TextureMap& map = material.maps.items.at(chance.coin() ? 1 : chance.below(mapSlots.size()));
    const std::vector<std::function<void()>> edits{
        [&] {
            const Material old = std::exchange(material, other);
            material.name = old.name;
            for (const MapSlot slot : mapSlots) {
                material.maps[slot] = (other.maps[slot].isSet() ? other : old).maps[slot];
            }
        },
        [&] { material.diffuse = other.diffuse; },
        [&] { material.name = other.name; },
        [&] { material.opacity = chance.below(5) / 4.0; },
        [&] { material.unlit = !material.unlit; },
        [&] { material.specularEnabled = !material.specularEnabled; },
        [&] { material.shininess = 0; },
        [&] { material.alphaCutoff = chance.coin() ? std::optional(0.25) : std::nullopt; },
        [&] { map = {images[chance.below(images.size())]}; },
        [&] {
            map = {images[chance.below(images.size())], {2, 3}, {0.5, 0}, chance.coin(), 2, chance.below(2) * 30.0};
        },
        [&] { map = {}; },
        [&] {
            assignMaterial(stage, faces,
                           addMaterial(stage, other, chance.coin() ? std::optional(index) : std::nullopt));
        },
        [&] { assignMaterial(stage, faces, chance.below(stage.materials.size())); }};
    edits[chance.below(edits.size())]();
    stage.materials.edit(index) = material;
    if (chance.below(5) == 0) {
        stage.remove(unusedMaterials(stage));
    }
}

QString writeCrane(const Scratch& scratch, const QString& name)
{
    if (!name.endsWith(".glb")) {
        return scratch.write(name, craneText(name));
    }
    return exportFile(opened(writeCrane(scratch, "crane.gltf")), scratch.path(name)).files.front();
}

} // namespace

class InPlaceTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void everyCaseSavesUneditedAndReadsBackAnEdit()
    {
        QStringList models;
        for (const char* pattern : {"*.dae", "*.gltf", "*.glb"}) {
            models << sourceFiles("tests/cases/import", pattern);
        }
        QCOMPARE_GE(models.size(), 32);
        for (const QString& model : models) {
            const Scratch scratch;
            scratch.copyFolder(folderOf(model));
            Document document(opened(scratch.path(fileNameOf(model))));
            QVERIFY2(planSave(document.file()).writes.files().empty(), qPrintable(model));
            EditableStage stage = document.stage();
            stage.materials.edit(0).diffuse = {0.25, 0.5, 0.75};
            stage.materials.edit(0).opacity = 0.5;
            document.editStage("Edit", stage);
            saveToModel(document);
            const EditableStage saved = opened(document.path()).stage;
            QCOMPARE(model + firstDifference(stage, saved), model);
            QVERIFY(saved.model->mesh.positions == stage.model->mesh.positions);
        }
    }

    static void anyEditsReadBackAndCanBeUndone_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<int>("seed");
        for (const char* name : {"crane.dae", "crane.gltf", "crane.glb"}) {
            for (int seed = 0; seed < std::max(6, qEnvironmentVariableIntValue("BURNISH_SEEDS")); ++seed) {
                QTest::addRow("%s %d", name, seed) << name << seed;
            }
        }
    }

    static void anyEditsReadBackAndCanBeUndone()
    {
        QFETCH(const QString, name);
        QFETCH(const int, seed);
        const Scratch scratch;
        const QStringList images{scratch.writeImage("red.png", stripes({Qt::red})),
                                 scratch.writeImage("more/grey.bmp", stripes({Qt::gray})),
                                 scratch.writeImage("a veil.png", stripes({QColor(0, 0, 255, 128)}))};
        Chance chance(seed);
        Document document(opened(writeCrane(scratch, name)));
        const EditableStage original = document.stage();
        const auto differenceAfterSaving = [&] {
            const EditableStage shown = document.stage();
            saveToModel(document);
            return firstDifference(shown, opened(document.path()).stage) + firstDifference(shown, document.stage()) +
                   (document.isModified() ? "modified" : "");
        };
        for (int round = 0; round < 3; ++round) {
            for (int step = 0; step < 6; ++step) {
                EditableStage stage = document.stage();
                editCraneAtRandom(stage, chance, images);
                document.editStage("Edit", stage);
            }
            QCOMPARE(differenceAfterSaving(), "");
        }
        const Scratch elsewhere;
        const QString copy = exportFile(document.file(), elsewhere.path("copy.dae")).files.front();
        QCOMPARE(firstDifference(document.stage(), opened(copy).stage, TriangleOrder::ByMaterialName), "");
        document.undoStack().setIndex(0);
        QCOMPARE(firstDifference(original, document.stage()), "");
        QCOMPARE(differenceAfterSaving(), "");
    }

    static void savingKeepsWhatOthersHaveChanged()
    {
        const Scratch scratch;
        Document document(opened(writeCrane(scratch, "crane.dae")));
        Material paint = document.stage().materials.front();
        paint.shininess = 7;
        document.editMaterials("Edit", {{0, paint}});
        const SavePlan outdated = planSave(document.file());
        const std::pair<QByteArray, QByteArray> theirs("0.80 0.20 0.20", "0 0 1");
        scratch.write("crane.dae", craneText("crane.dae", {theirs}));
        VERIFY_CONTAINS(refusalOf([&] { commit(outdated.writes); }), "crane.dae");
        saveToModel(document);
        QCOMPARE(scratch.read("crane.dae"), craneText("crane.dae", {theirs, {"50.000", "7"}}));
        QCOMPARE(document.stage().materials.front().diffuse, Color(0, 0, 1));
    }

    static void aSceneWritesItsEditsToItsModel()
    {
        const Scratch scratch;
        const QString model = writeCrane(scratch, "crane.gltf");
        Document document(opened(scratch.write("a.bscene", sceneText(R"("model": "crane.gltf",
            "materials": {"paint": {"name": "lacquer", "shininess": 30}})"))));
        saveToModel(document);
        QCOMPARE(materialIn(model, "lacquer").shininess, 30);
        QCOMPARE(materialsOfTriangles(document.stage()), "lacquer lacquer steel lacquer lacquer steel");
    }

    static void remaindersOfTheFirstFormOpen()
    {
        for (const char* name : {"crane.dae", "crane.gltf"}) {
            const Material paint = materialIn(sourcePath("tests/fixtures/remainders/") + name, "paint");
            QVERIFY(paint.ambient == Color(0.25) && paint.specular == Color(0.5) && paint.specularIntensity == 1.5);
            QCOMPARE(fileNameOf(paint.maps[MapSlot::Shininess].file), "gloss.png");
        }
    }
};

BURNISH_SUITE(InPlaceTest);

} // namespace burnish::test

#include "in_place_test.moc"
