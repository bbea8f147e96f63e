#include "core/assets/commit.h"
#include "core/edit/assigning.h"
#include "core/formats/registry.h"
#include "core/formats/save.h"
#include "core/mesh/regions.h"
#include "tests/support/stool.h"
#include "tests/support/suite.h"

#include <QStringEncoder>

#include <assimp/Importer.hpp>
#include <assimp/scene.h>

namespace burnish::test {
namespace {

using StageEditor = std::function<void(EditableStage&)>;

SavePlan editInPlace(const QString& path, const StageEditor& edit, const SaveOptions& options = {})
{
    OpenedFile file = opened(path);
    edit(file.stage);
    SavePlan plan = planSave(file, SaveTarget::OpenFile, options);
    commit(plan.writes);
    return plan;
}

StageEditor assigning(const TriangleSet& faces, const QString& name)
{
    return [faces, name](EditableStage& stage) { assignByName(stage, faces, name); };
}

void renameWoodAndRemoveSpare(EditableStage& stage)
{
    stage.materials.edit(0).name = "oak";
    stage.remove(unusedMaterials(stage));
}

/// The material of each face as Assimp reads it, from left to right.
QByteArray wornInAssimp(const QString& path)
{
    Assimp::Importer importer;
    const aiScene* scene = importer.ReadFile(path.toStdString(), 0);
    std::multimap<float, QByteArray> byPlace;
    for (const aiMesh* mesh : std::span(scene->mMeshes, scene->mNumMeshes)) {
        for (const aiFace& face : std::span(mesh->mFaces, mesh->mNumFaces)) {
            byPlace.emplace(mesh->mVertices[face.mIndices[0]].x,
                            scene->mMaterials[mesh->mMaterialIndex]->GetName().C_Str());
        }
    }
    QByteArrayList names;
    for (const auto& [place, name] : byPlace) {
        names << name;
    }
    return names.join(' ');
}

QString partsOfObj(const QByteArray& statements)
{
    QStringList parts;
    for (const NamedRegion& part :
         namedParts(opened(Scratch().write("a.obj", squareVertices + statements)).stage.model->mesh)) {
        parts << part.name + ':' + part.triangles.toText();
    }
    return parts.join(' ');
}

} // namespace

class ObjAssigningTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void objectsAndGroupsAreParts()
    {
        QCOMPARE(partsOfObj("f 1 2 3\ng a\nf 1 2 3 4\ng empty\ng b c # note\nf 1 2 3\ng a\nf 1 2 3\ng\nf 1 2 3\n"),
                 "default:0,5 a:1-2,4 b c:3");
        QCOMPARE(partsOfObj("o leg\nf 1 2 3\ng foot\nf 1 2 3\no leg\ng default\nf 1 2 3\ng foot\nf 1 2 3\n"),
                 "leg:0 foot:1 leg 2:2 foot 2:3");
    }

    static void unusedMaterialsAreListedWithoutTheirImagesOrWarnings()
    {
        const Scratch scratch;
        const OpenedFile file = opened(writeStool(scratch, stoolObj, stoolMtl + "map_Kd absent.png\n"));
        QCOMPARE(unusedMaterials(file.stage), std::vector<std::size_t>{1});
        QCOMPARE(warningsIn(file.report), "");
        QVERIFY(file.stage.images.isEmpty());
        QVERIFY(file.sourceFiles().contains(scratch.path("absent.png")));
        QVERIFY(unusedMaterials(opened(writeStool(scratch, stoolObj + "usemtl spare\nl 1 2\n")).stage).empty());
    }

    static void aPartGetsACopyWithAllItsStatementsInTheFilesOwnLineEnds()
    {
        for (const QByteArray& end : QByteArrayList{"\n", "\r\n", "\r"}) {
            const Scratch scratch;
            const auto ended = [&](QByteArray text) { return text.replace("\n", end); };
            const SavePlan plan =
                editInPlace(writeStool(scratch, ended(stoolObj), ended(stoolMtl)), [](EditableStage& stage) {
                    assignByName(stage, stoolLegs, "steel");
                    stage.materials.edit(2).diffuse = {0, 0, 1};
                });
            QCOMPARE(scratch.read("stool.obj"), ended(QByteArray(stoolObj)
                                                          .replace("g legs\n", "g legs\nusemtl steel\n")
                                                          .replace("g rail\n", "g rail\nusemtl wood\n")));
            QCOMPARE(scratch.read("stool.mtl"), ended(stoolMtl + "\nnewmtl steel\nKd 0 0 1\nNi 1.4\nillum 0\n"));
            QCOMPARE(plan.files.size(), 2U);
            QCOMPARE(std::pair(plan.files[1].lines.at(0).number, plan.files[1].lines.at(1).number),
                     std::pair(std::size_t{23}, std::size_t{28}));
        }
    }

    static void aPieceGetsAnUnusedMaterialAndLosesItWithoutATrace()
    {
        const Scratch scratch;
        const QString path = writeStool(scratch);
        editInPlace(path, assigning(stoolFirstLeg, "spare"));
        QCOMPARE(materialsOfFaces(scratch.read("stool.obj")), "wood spare wood spare wood");
        QCOMPARE(geometryOf(scratch.read("stool.obj")), geometryOf(stoolObj));
        QCOMPARE(scratch.read("stool.mtl"), stoolMtl);
        QCOMPARE(wornInAssimp(path), "wood spare spare wood wood");

        editInPlace(path, assigning(stoolSeat, "spare"));
        VERIFY_CONTAINS(scratch.read("stool.obj"), "v 6 1 0\nusemtl spare\ng seat\nf 1 2 3 4\n");
        QCOMPARE(materialsOfFaces(scratch.read("stool.obj")), "spare spare wood spare wood");
    }

    static void anObjWithoutALibraryGetsOneThatIsNobodyElses()
    {
        const Scratch scratch;
        const QString path = writeStool(scratch, geometryOf(stoolObj));
        editInPlace(path, assigning(stoolLegs, "cloth"));
        QVERIFY(scratch.read("stool.obj").startsWith("# A stool.\nmtllib stool-2.mtl\nv 0 0 0\n"));
        QCOMPARE(geometryOf(scratch.read("stool.obj")), geometryOf(stoolObj));
        QCOMPARE(scratch.read("stool.mtl"), stoolMtl);
        QCOMPARE(wornInAssimp(path), "default cloth cloth cloth default");
        const OpenedFile again = opened(path);
        QCOMPARE(warningsIn(again.report), "");
        QCOMPARE(again.stage.materials.values(), (std::vector<Material>{{}, {.name = "cloth"}}));
    }

    static void valuesAloneChangeTheObjOnlyIfThatIsAllowed()
    {
        const Scratch scratch;
        const QString path = scratch.write("bare.obj", geometryOf(stoolObj));
        const auto polish = [](EditableStage& stage) { stage.materials.edit(0).shininess = 99; };
        QCOMPARE(editInPlace(path, polish).unwritable.size(), 1U);
        QCOMPARE(scratch.entries(), QStringList{"bare.obj"});
        QCOMPARE(scratch.read("bare.obj"), geometryOf(stoolObj));
        editInPlace(path, polish, {.mayAddDefinitions = true});
        QCOMPARE(opened(path).stage.materials.values(), (std::vector<Material>{{.shininess = 99}}));
    }

    static void renamingAndRemovingChangeOnlyNamesAndWholeBlocks()
    {
        const Scratch scratch;
        const QByteArray obj = QByteArray(stoolObj).replace("usemtl wood", "usemtl spare\n\tusemtl  wood # mine");
        editInPlace(writeStool(scratch, obj, "newmtl wood\nKd 0 0 0\n" + stoolMtl + "# The end.\n"),
                    renameWoodAndRemoveSpare);
        QCOMPARE(scratch.read("stool.obj"), QByteArray(obj).replace("usemtl spare\n", "").replace("wood", "oak"));
        QCOMPARE(scratch.read("stool.mtl"),
                 "newmtl oak\nKd 0 0 0\nnewmtl oak\nKd 1 0 0\nNi 1.4\nillum 0\n\n# For later.\n# The end.\n");
    }

    static void twoMaterialsCanSwapTheirNames()
    {
        const Scratch scratch;
        editInPlace(writeStool(scratch), [](EditableStage& stage) {
            assignByName(stage, stoolSeat, "spare");
            std::swap(stage.materials.edit(0).name, stage.materials.edit(1).name);
        });
        QCOMPARE(materialsOfFaces(scratch.read("stool.obj")), "wood spare spare spare spare");
        QCOMPARE(opened(scratch.path("stool.obj")).stage.materials[0].diffuse, Color(0, 1, 0));
    }

    static void anotherObjOfTheLibraryIsNamedAndKeepsItsMaterials()
    {
        const Scratch scratch;
        const QString other = scratch.write("Other.OBJ", "mtllib ./stool.mtl\n" + squareVertices + "usemtl spare\n" +
                                                             squareFace + "usemtl wood\n" + squareFace);
        scratch.write("stranger.obj", "mtllib barstool.mtl\n" + squareVertices + "usemtl wood\n" + squareFace);
        const SavePlan plan = editInPlace(writeStool(scratch), renameWoodAndRemoveSpare);
        QCOMPARE(warningsIn(plan.sharing), other + R"(: This model also uses "spare", "wood" of stool.mtl.)");
        QCOMPARE(scratch.read("stool.mtl"), stoolMtl + "\nnewmtl oak\nKd 1 0 0\nNi 1.4\nillum 0\n");
        QCOMPARE(materialsOfFaces(scratch.read("stool.obj")), "oak oak oak oak oak");

        editInPlace(writeStool(scratch), renameWoodAndRemoveSpare, {.keepsSharedMaterials = false});
        QVERIFY(!scratch.read("stool.mtl").contains("wood") && !scratch.read("stool.mtl").contains("spare"));
    }

    static void facesThatWereLeftOutOrSpanBlocksDoNotShiftTheRest()
    {
        const Scratch scratch;
        constexpr std::uint32_t rounds = 40'000; // The rounds fill more than one block of the reader.
        const QByteArray obj = "mtllib stool.mtl\n" + squareVertices + "usemtl wood\n" +
                               QByteArray("f 1 2\nf 1 2 99\nf 1 2 \\\n3 4\n# f 1 2 3\nl 1 2\n").repeated(rounds) +
                               "f 1 2 3";
        editInPlace(writeStool(scratch, obj), assigning({{2 * rounds, 2 * rounds + 1}}, "steel"));
        QVERIFY(scratch.read("stool.obj") == obj.chopped(7) + "usemtl steel\nf 1 2 3");
    }

    static void aWideObjAndALegacyLibraryKeepTheirEncodings()
    {
        const Scratch scratch;
        const auto wide = [](const QString& text) -> QByteArray {
            return QStringEncoder(QStringEncoder::Utf16BE, QStringEncoder::Flag::WriteBom).encode(text);
        };
        const QString path = writeStool(scratch, wide(stoolObj), "# T\xfcr\n" + stoolMtl);
        editInPlace(path, [](EditableStage& stage) { stage.materials.edit(0).name = "Föhre"; });
        QCOMPARE(scratch.read("stool.obj"), wide(QString(stoolObj).replace("wood", "Föhre")));
        QVERIFY(scratch.read("stool.mtl").contains("newmtl F\xf6hre\n"));
        QCOMPARE(opened(path).stage.materials[0].diffuse, Color(1, 0, 0));
    }

    static void anObjThatHasChangedOrAFailingStepLeavesBothFiles()
    {
        const Scratch scratch;
        OpenedFile file = opened(writeStool(scratch));
        assignByName(file.stage, stoolLegs, "steel");
        const WritePlan writes = planSave(file).writes;
        constexpr int steps = 7; // Two writes, two checks, a backup and two renamings.
        for (int failing = 0; failing < steps; ++failing) {
            int step = 0;
            QVERIFY_THROWS_EXCEPTION(Cancelled,
                                     commit(writes, {[&] { step++ == failing ? throw Cancelled() : void(); }}));
            QCOMPARE(scratch.read("stool.obj") + scratch.read("stool.mtl"), stoolObj + stoolMtl);
        }
        const QByteArray changed = stoolObj + "f 1 2 3\n";
        scratch.write("stool.obj", changed);
        QVERIFY_THROWS_EXCEPTION(ChangedMeanwhile, commit(writes));
        QCOMPARE(scratch.read("stool.obj") + scratch.read("stool.mtl"), changed + stoolMtl);
    }
};

BURNISH_SUITE(ObjAssigningTest);

} // namespace burnish::test

#include "obj_assigning_test.moc"
