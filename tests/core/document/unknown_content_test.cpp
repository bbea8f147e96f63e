#include "core/edit/assigning.h"
#include "core/formats/export.h"
#include "core/formats/json/json.h"
#include "core/formats/native/recovery_file.h"
#include "core/formats/open_file.h"
#include "core/formats/save.h"
#include "tests/support/chance.h"
#include "tests/support/stool.h"
#include "tests/support/suite.h"
#include "tests/support/unknown_content.h"

#include <QBuffer>

namespace burnish::test {
namespace {

/// What a crash now would leave of the document, by way of a recovery file.
std::unique_ptr<Document> recovered(const Document& document, const Scratch& scratch)
{
    const QString path = scratch.write("recovery/work.json",
                                       formatRecoveryFile(document.unsavedWork(), scratch.path("recovery/work.json")));
    const UnsavedWork work = readRecoveryFile(path);
    auto resumed = std::make_unique<Document>(opened("builtin:cube"));
    resumed->resume(openForWork(work.path, work.edits, {}), work);
    return resumed;
}

/// The marks that the model's materials would have after saving, each once.
QStringList plannedMarks(const Document& document)
{
    QByteArray text = materialTextOf(document.path());
    const SavePlan plan = planSave(document.file());
    for (const PlannedFile& file : plan.writes.files()) {
        if (QBuffer buffer; !file.isAddition && !file.path.endsWith(".obj") && buffer.open(QIODevice::WriteOnly) &&
                            file.write(buffer, {})) {
            text = buffer.data();
        }
    }
    QStringList marks = marksIn(text);
    marks.removeDuplicates();
    return marks;
}

void editMarkedAtRandom(Document& document, Chance& chance, const QString& image)
{
    EditableStage stage = document.stage();
    const std::size_t index = chance.below(stage.materials.size());
    const auto triangle = static_cast<std::uint32_t>(chance.below(3));
    const TriangleSet part{{triangle, triangle + 1}};
    Material copy = stage.materials[index];
    copy.name = freeMaterialName(stage, "copy" + QString::number(chance.below(100'000)));
    const auto material = [&]() -> Material& { return stage.materials.edit(index); };
    const std::vector<std::function<void()>> edits{
        [&] { material().diffuse = Color(chance.below(10) / 10.0); },
        [&] { material().opacity = (1 + chance.below(4)) / 4.0; },
        [&] { material().unlit = !copy.unlit; },
        [&] { material().name = copy.name; },
        [&] { material().maps[MapSlot::Diffuse] = {}; },
        [&] { material().maps[chance.coin() ? MapSlot::Diffuse : MapSlot::Emissive] = {image}; },
        [&] { assignMaterial(stage, part, index); },
        [&] { assignMaterial(stage, part, addMaterial(stage, copy, index)); },
        [&] { deleteMaterials(stage, std::vector<std::size_t>(stage.materials.size() > 1 ? 1 : 0, index)); },
        [&] { stage.remove(unusedMaterials(stage)); }};
    edits[chance.below(edits.size())]();
    document.editStage("Edit", stage);
}

void deleteByName(Document& document, const QString& name)
{
    EditableStage stage = document.stage();
    deleteMaterials(stage, std::array{findMaterial(stage, name).value()});
    document.editStage("Delete", stage);
}

} // namespace

class UnknownContentTest : public QObject {
    Q_OBJECT

    static void addFormats()
    {
        QTest::addColumn<QString>("extension");
        for (const char* extension : {"obj", "dae", "gltf", "glb"}) {
            QTest::addRow("%s", extension) << extension;
        }
    }

private Q_SLOTS:
    static void undoingEverythingGivesItAllBack_data()
    {
        QTest::addColumn<QString>("extension");
        QTest::addColumn<int>("seed");
        for (const char* extension : {"obj", "dae", "gltf", "glb"}) {
            for (int seed = 0; seed < std::max(8, qEnvironmentVariableIntValue("BURNISH_SEEDS")); ++seed) {
                QTest::addRow("%s %d", extension, seed) << extension << seed;
            }
        }
    }

    static void undoingEverythingGivesItAllBack()
    {
        QFETCH(const QString, extension);
        QFETCH(const int, seed);
        const Scratch scratch;
        const QString model = writeMarkedModel(scratch, extension);
        const QString image = scratch.writeImage("red.png", stripes({Qt::red}));
        Chance chance(seed);
        auto document = std::make_unique<Document>(opened(model));
        QStringList expected = marksIn(materialTextOf(model));
        std::vector<MaterialRecord> atStart = document->stage().records();

        for (int step = 0; step < 40; ++step) {
            const int action = chance.below(12);
            const std::vector<MaterialRecord> records = document->stage().allRecords();
            const MaterialRecord& some = records[chance.below(records.size())];
            // What stood in a map that a save has removed lasts only until a crash, or another program's change.
            const auto remembersMap = [](const MaterialRecord& record) {
                return record.isInModel && record.earlierVersion;
            };
            if (action < 6) {
                editMarkedAtRandom(*document, chance, image);
            } else if (action < 8) {
                QVERIFY(!saveToModel(*document).isBlocked);
                QVERIFY(!document->isModified());
            } else if (action == 8) {
                document->undoStack().setIndex(chance.below(document->undoStack().count() + 1));
            } else if (action == 9 && std::ranges::none_of(records, remembersMap)) {
                document->reload(reopenFile(document->file(), {}, {}));
                std::unique_ptr<Document> other = recovered(*document, scratch);
                QCOMPARE(plannedMarks(*other), plannedMarks(*document));
                if (chance.below(4) == 0) { // The undo history ends at a crash, so the file as it is becomes the start.
                    document = std::move(other);
                    expected = marksIn(materialTextOf(model));
                    atStart = document->stage().allRecords();
                    std::erase_if(atStart, [](const MaterialRecord& record) { return !record.isInModel; });
                }
            } else if (some.isInModel && !remembersMap(some) &&
                       std::ranges::count(atStart, some.id, &MaterialRecord::id) > 0) {
                addMark(model, some.original.name, 100 + step);
                expected << "keep" + QString::number(100 + step);
            }
        }

        document->undoStack().setIndex(0);
        saveToModel(*document);
        const QStringList found = marksIn(materialTextOf(model));
        expected.removeIf([&](const QString& mark) { return found.contains(mark); });
        QCOMPARE(expected.join(' '), "");
    }

    static void aDeletedMaterialComesBackWhole_data() { addFormats(); }

    static void aDeletedMaterialComesBackWhole()
    {
        QFETCH(const QString, extension);
        const Scratch scratch;
        const QString model = writeMarkedModel(scratch, extension);
        const QStringList marks = marksIn(materialTextOf(model));
        Document document(opened(model));
        deleteByName(document, "oak");
        saveToModel(document);
        QVERIFY(!marksIn(materialTextOf(model)).contains("keep3"));

        document.undoStack().undo();
        saveToModel(document);
        QCOMPARE(marksIn(materialTextOf(model)), marks);
        QCOMPARE(materialsOfTriangles(opened(model).stage), "oak tin tin");
    }

    static void aCopyIsWholeAfterACrashAndThroughAScene_data() { addFormats(); }

    static void aCopyIsWholeAfterACrashAndThroughAScene()
    {
        QFETCH(const QString, extension);
        for (const bool isScene : {false, true}) {
            const Scratch scratch;
            const QString model = writeMarkedModel(scratch, extension);
            Document document(opened(model));
            EditableStage stage = document.stage();
            assignByName(stage, {{2, 3}}, "copy");
            document.editStage("Duplicate", stage);

            const std::unique_ptr<Document> other =
                isScene ? std::make_unique<Document>(
                              opened(exportFile(document.file(), scratch.path("a.bscene")).files.front()))
                        : recovered(document, scratch);
            saveToModel(*other);
            QCOMPARE(marksIn(materialTextOf(model)).count("keep3"), 2);
        }
    }

    static void theSourcesOfTheFirstFormOpen()
    {
        const Scratch scratch;
        scratch.copyFolder(sourcePath("tests/fixtures/sources"));
        Document document(opened(scratch.path("scene.bscene")));
        saveToModel(document);
        VERIFY_CONTAINS(scratch.read("tile.mtl"), "newmtl copy\n# Glazed at 1200 \xC2\xB0"
                                                  "C, 5% lead\nKd 0 0 1\nNi 1.5\n");
    }

    static void aTextureIsFoundAgainAfterAnotherProgramHasRenumberedThem()
    {
        const Scratch scratch;
        const QString model = writeMarkedModel(scratch, "gltf");
        Document document(opened(model));
        deleteByName(document, "oak");
        saveToModel(document);
        replaceInMaterialText(model, R"([{"source": 0}, {"source": 1}])", R"([{"source": 0}, {"source": 0}])");
        replaceInMaterialText(model, R"(, {"uri": "keep8.png"})", "");

        document.undoStack().undo();
        saveToModel(document);
        const Json root = parseJson(materialTextOf(model), model);
        const Json& texture =
            root["textures"].at(root["materials"].items.back()["occlusionTexture"]["index"].toIndex());
        QCOMPARE(root["images"].at(texture["source"].toIndex())["uri"].text, "keep8.png");
    }

    static void anUnlitMaterialKeepsItsExtensionsInItsExtras()
    {
        const Scratch scratch;
        const QString model = writeMarkedModel(scratch, "gltf");
        for (const bool unlit : {true, false}) {
            Document document(opened(model));
            Material oak = document.stage().materials.front();
            oak.unlit = unlit;
            document.editMaterials("Edit", {{0, oak}});
            saveToModel(document);
            const Json entry = parseJson(materialTextOf(model), model)["materials"].at(0);
            QCOMPARE(formatJsonOnOneLine(entry["extensions"]),
                     unlit ? R"({"KHR_materials_unlit": {}})"
                           : R"({"KHR_materials_clearcoat": {"clearcoatTexture": {"index": 1}, "extras": "keep4"}})");
            QCOMPARE(entry["extras"].isNull(), !unlit);
        }
    }

    static void aDeletionOfWhatOthersHaveEditedIsAConflict_data() { addFormats(); }

    static void aDeletionOfWhatOthersHaveEditedIsAConflict()
    {
        QFETCH(const QString, extension);
        for (const Merge::Outcome outcome : {Merge::Outcome::OursWins, Merge::Outcome::TheirsWins}) {
            const Scratch scratch;
            const QString model = writeMarkedModel(scratch, extension);
            Document document(opened(model));
            deleteByName(document, "oak");
            addMark(model, "oak", 99);
            document.reload(reopenFile(document.file(), {}, {})); // It must outlast further reloads.

            QStringList asked;
            saveDocument(document, SaveTarget::OpenFile, {},
                         {.resolveConflicts = [&](std::span<const Conflict> conflicts) {
                             std::ranges::transform(conflicts, std::back_inserter(asked), &Conflict::subject);
                             return outcome;
                         }});
            QCOMPARE(asked, QStringList{"oak"});
            const bool stays = outcome == Merge::Outcome::TheirsWins;
            QCOMPARE(materialTextOf(model).contains("keep99"), stays);
            QCOMPARE(materialsOfTriangles(opened(model).stage), stays ? "oak tin tin" : "tin tin tin");
        }
    }

    static void anAssignmentThatOthersHaveChangedIsAConflict_data() { addFormats(); }

    static void anAssignmentThatOthersHaveChangedIsAConflict()
    {
        QFETCH(const QString, extension);
        const auto assign = [](Document& document, const TriangleSet& faces, const QString& material) {
            EditableStage stage = document.stage();
            assignByName(stage, faces, material);
            document.editStage("Assign", stage);
        };
        for (const Merge::Outcome outcome : {Merge::Outcome::OursWins, Merge::Outcome::TheirsWins}) {
            const Scratch scratch;
            const QString model = writeMarkedModel(scratch, extension);
            Document ours(opened(model));
            Document theirs(opened(model));
            assign(ours, {{1, 3}}, "oak");
            assign(theirs, {{0, 2}}, "spare");
            saveToModel(theirs);
            ours.reload(reopenFile(ours.file(), {model}, {}));

            QStringList asked;
            saveDocument(ours, SaveTarget::OpenFile, {}, {.resolveConflicts = [&](std::span<const Conflict> conflicts) {
                             for (const Conflict& conflict : conflicts) {
                                 asked << conflict.subject << conflict.ours << conflict.theirs;
                             }
                             return outcome;
                         }});
            QCOMPARE(asked.join(' '), "b oak spare");
            QCOMPARE(materialsOfTriangles(opened(model).stage),
                     outcome == Merge::Outcome::OursWins ? "spare oak oak" : "spare spare oak");
            assign(ours, {{1, 2}}, "tin");
            QVERIFY(ours.conflicts().empty());
        }
    }

    static void editsOutlastARenamingOrARemovalByOthers()
    {
        for (const bool isRemoved : {false, true}) {
            const Scratch scratch;
            const QString model = writeMarkedModel(scratch, "gltf");
            Document document(opened(model));
            Material tin = document.stage().materials[1];
            tin.shininess = 30;
            document.editMaterials("Edit", {{1, tin}});
            replaceInMaterialText(model, R"("name": "tin")",
                                  isRemoved ? R"("name": "zinc", "doubleSided": true)" : R"("name": "zinc")");
            document.reload(reopenFile(document.file(), {model}, {}));
            QVERIFY(document.isModified());
            QCOMPARE(document.conflicts().size(), isRemoved ? 1U : 0U);
            QVERIFY(recovered(document, scratch)->isModified());

            saveToModel(document);
            const EditableStage saved = opened(model).stage;
            QCOMPARE(saved.materials[findMaterial(saved, isRemoved ? "tin" : "zinc").value()].shininess, 30);
            QVERIFY(!document.isModified());
        }
    }
};

BURNISH_SUITE(UnknownContentTest);

} // namespace burnish::test

#include "unknown_content_test.moc"
