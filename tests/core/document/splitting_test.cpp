#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/document/saving.h"
#include "core/formats/export.h"
#include "core/formats/save.h"
#include "tests/support/chance.h"
#include "tests/support/crane.h"
#include "tests/support/stool.h"
#include "tests/support/suite.h"

#include <QtEndian>

namespace burnish::test {
namespace {

/// Each triangle's centre with its material's name, in an order that does not depend on the file's.
QStringList facesAndMaterials(const EditableStage& stage)
{
    const Mesh& mesh = stage.model->mesh;
    QStringList faces;
    for (std::size_t corner = 0; corner < mesh.indices.size(); corner += 3) {
        const glm::ivec3 sum = glm::round(
            100.0F * (mesh.cornerPosition(corner) + mesh.cornerPosition(corner + 1) + mesh.cornerPosition(corner + 2)));
        faces << QString("%1 %2 %3 %4")
                     .arg(sum.x)
                     .arg(sum.y)
                     .arg(sum.z)
                     .arg(stage.assignedMaterial(mesh.materialOfTriangle(corner / 3)).name);
    }
    faces.sort();
    return faces;
}

void giveMaterial(Document& document, const TriangleSet& faces, const QString& name)
{
    EditableStage stage = document.stage();
    assignByName(stage, faces, name);
    document.editStage("Assign", stage);
}

/// A COLLADA file with one primitive over a row of twelve vertices, of which each four are a square.
QByteArray colladaWith(const QByteArray& primitive)
{
    QByteArray text =
        "<COLLADA version='1.4.1'>\n<library_geometries>"
        "<geometry id='g'><mesh><source id='s'><float_array id='a' count='36'>0 0 0 1 0 0 1 1 0 0 1 0 2 0 0 3 0 0 "
        "3 1 0 2 1 0 4 0 0 5 0 0 5 1 0 4 1 0</float_array><technique_common><accessor source='#a' count='12' "
        "stride='3'><param name='X'/><param name='Y'/><param name='Z'/></accessor></technique_common></source>"
        "<vertices id='v'><input semantic='POSITION' source='#s'/></vertices>\n" +
        QByteArray(primitive).replace('@', "<input semantic='VERTEX' source='#v' offset='0'/>") +
        "\n</mesh></geometry></library_geometries><library_visual_scenes><visual_scene id='S'><node name='row'>"
        "<instance_geometry url='#g'/></node></visual_scene></library_visual_scenes>"
        "<scene><instance_visual_scene url='#S'/></scene></COLLADA>\n";
    return text.replace('\'', '"');
}

QByteArray binaryChunkOf(const QByteArray& glb)
{
    return glb.sliced(28 + qFromLittleEndian<quint32>(glb.constData() + 12));
}

} // namespace

class SplittingTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aPieceOfOneInstanceIsSavedInPlace()
    {
        for (const char* name : {"crane.dae", "crane.gltf"}) {
            const Scratch scratch;
            Document document(opened(scratch.write(name, craneText(name))));
            giveMaterial(document, {{1, 2}}, "gold");
            const QStringList wanted = facesAndMaterials(document.stage());
            QVERIFY(!saveToModel(document).isBlocked);
            QCOMPARE(facesAndMaterials(opened(document.path()).stage), wanted);
            QVERIFY(!document.isModified());
        }
    }

    static void everyKindOfColladaPrimitiveIsSplitBetweenItsFaces()
    {
        const std::vector<std::pair<QByteArray, QByteArray>> kinds{
            {"<triangles count='6'>@<p>0 1 2 0 2 3 4 5 6 4 6 7 8 9 10 8 10 11</p></triangles>", "<p>4 5 6 4 6 7</p>"},
            {"<polylist count='3'>@<vcount>4 4 4</vcount><p>0 1 2 3 4 5 6 7 8 9 10 11</p></polylist>",
             "<vcount>4 4</vcount><p>0 1 2 3 8 9 10 11</p>"},
            {"<polygons count='3'>@<p>0 1 2 3</p>\n<p>4  5 6 7</p>\n<p>8 9 10 11</p><extra/></polygons>",
             "\n<p>4  5 6 7</p><extra/>"},
            {"<trifans count='3'>@<p>0 1 2 3</p><p>4 5 6 7</p><p>8 9 10 11</p></trifans>",
             "<p>4 5 6 4 6 7</p></triangles>"},
            {"<tristrips count='3'>@<p>0 1 3 2</p><p>4 5 7 6</p><p>8 9 11 10</p></tristrips>",
             "<p>4 5 7 7 5 6</p></triangles>"}};
        for (const auto& [primitive, expected] : kinds) {
            const Scratch scratch;
            Document document(opened(scratch.write("row.dae", colladaWith(primitive))));
            giveMaterial(document, {{2, 4}}, "gold");
            const QStringList wanted = facesAndMaterials(document.stage());
            saveToModel(document);
            const OpenedFile again = opened(document.path());
            QCOMPARE(facesAndMaterials(again.stage), wanted);
            QCOMPARE(warningsIn(again.report), "");
            VERIFY_CONTAINS(scratch.read("row.dae"), expected);
            QCOMPARE(diffusesSeenByAssimp(document.path()).size(), 2);
        }
    }

    static void halfAPolygonWritesNothing()
    {
        const Scratch scratch;
        Document document(
            opened(scratch.write("row.dae", colladaWith("<polygons count='1'>@<p>0 1 2 3</p></polygons>"))));
        giveMaterial(document, {{1, 2}}, "gold");
        const SavePlan plan = planSave(document.file());
        QVERIFY(plan.isBlocked && plan.writes.files().empty());
        VERIFY_CONTAINS(warningsIn(plan.unwritable), "a part of a polygon");
    }

    static void aCompressedGlbOnlyGainsData()
    {
        for (const char* name : {"grid-draco.glb", "grid-meshopt.glb"}) {
            const Scratch scratch;
            const QByteArray before = readFile(sourcePath("tests/fixtures/") + name, limits::textBytes);
            Document document(opened(scratch.write(name, before)));
            giveMaterial(document, {{1, 3}, {5, 6}}, "gold");
            const QStringList wanted = facesAndMaterials(document.stage());
            saveToModel(document);
            QCOMPARE(facesAndMaterials(opened(document.path()).stage), wanted);
            QVERIFY(binaryChunkOf(scratch.read(name)).startsWith(binaryChunkOf(before)));
        }
    }

    static void anOpenSceneFollowsASplit()
    {
        const Scratch scratch;
        const QString model = exportFile(opened(writeStool(scratch)), scratch.path("stool.glb")).files.front();
        Document document(opened(scratch.write("a.bscene", sceneText(R"("model": "stool.glb")"))));
        giveMaterial(document, stoolFirstLeg, "gold");
        saveDocument(document, SaveTarget::OpenFile);
        const QStringList wanted = facesAndMaterials(document.stage());
        saveToModel(document);
        QCOMPARE(facesAndMaterials(document.stage()), wanted);
        QCOMPARE(facesAndMaterials(opened(model).stage), wanted);
        QCOMPARE(warningsIn(opened(document.path()).report), "");
    }

    /// Splits and exports both put the triangles in another order.
    static void undoGoesOnAcrossEveryKindOfSave()
    {
        for (unsigned seed = 0; seed < 20; ++seed) {
            const Scratch scratch;
            Chance chance(seed);
            const char* name = chance.coin() ? "crane.dae" : "crane.gltf";
            Document document(opened(scratch.write(name, craneText(name))));
            QList<QStringList> states{facesAndMaterials(document.stage())};
            for (int step = 0; step < 5; ++step) {
                const auto first = static_cast<std::uint32_t>(chance.below(6));
                giveMaterial(document, {{first, first + 1}}, "new" + QString::number(step));
                states << facesAndMaterials(document.stage());
                if (const QString extension =
                        QStringList{"obj", "glb", "dae"}.value(static_cast<qsizetype>(chance.below(6)));
                    extension.isEmpty()) {
                    saveToModel(document);
                } else {
                    const ExportPlan plan =
                        exportFile(document.file(), scratch.path(QString::number(step) + '.' + extension));
                    document.moveTo(opened(plan.files.front()));
                }
                QCOMPARE(facesAndMaterials(document.stage()), states.back());
            }
            QCOMPARE(document.undoStack().count(), 5);
            for (qsizetype index : {4, 3, 2, 1, 0, 5, 2}) {
                document.undoStack().setIndex(static_cast<int>(index));
                QCOMPARE(facesAndMaterials(document.stage()), states[index]);
            }
            saveToModel(document);
            QCOMPARE(facesAndMaterials(opened(document.path()).stage), states[2]);
        }
    }
};

BURNISH_SUITE(SplittingTest);

} // namespace burnish::test

#include "splitting_test.moc"
