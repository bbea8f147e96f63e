#include "core/edit/assigning.h"
#include "core/formats/export.h"
#include "tests/support/samples.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

glm::dvec3 farCornerOf(const QString& path)
{
    return opened(path).stage.model->mesh.bounds.high;
}

} // namespace

class ExportGeometryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void aTurnOrAChangeOfUnitIsNamedAndTheAxisCanBeChosen()
    {
        const Scratch scratch;
        const OpenedFile file = opened(sourcePath("tests/fixtures/upright.dae"));
        for (const QString& path : {scratch.path("a.obj"), scratch.path("a.glb")}) {
            const QString turned = warningsIn(exportFile(file, path).leftOut);
            VERIFY_CONTAINS(turned, "its up axis is +Z in the source, and +Y here");
            VERIFY_CONTAINS(turned, "the source's unit is 0.001 m");
            COMPARE_NEAR(farCornerOf(path), glm::dvec3(1, 2, 0), 1e-6);
            QCOMPARE(opened(path).stage.model->mesh.layout.partNames, (QStringList{"fin", "fin 2"}));

            QVERIFY(!warningsIn(exportFile(file, path, {.up = Axis::PlusZ}).leftOut).contains("turned"));
            COMPARE_NEAR(farCornerOf(path), glm::dvec3(1, 0, 2), 1e-6);
        }
    }

    static void aGlbIsInMetresWhereTheSourceStatesAUnit_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<double>("metres");
        QTest::newRow("FBX in centimetres") << "binary.fbx" << 0.01;
        QTest::newRow("3MF in inches") << "inches.3mf" << 0.0254;
        QTest::newRow("no unit") << "model.obj" << 1.0;
    }

    static void aGlbIsInMetresWhereTheSourceStatesAUnit()
    {
        QFETCH(const QString, name);
        QFETCH(const double, metres);
        const Scratch scratch;
        writeSampleOfEachFormat(scratch);
        scratch.writeSquare({});
        QVERIFY(QFile::copy(sourcePath("tests/fixtures/inches.3mf"), scratch.path("inches.3mf")));
        const QString notes = warningsIn(exportFile(opened(scratch.path(name)), scratch.path("out.glb")).leftOut);
        COMPARE_NEAR(opened(scratch.path("out.glb")).stage.model->mesh.bounds.size().x, metres, 1e-7);
        QCOMPARE(notes.contains("scaled to metres"), metres != 1);
    }

    static void aLossIsNamedOnceAndNotForZero()
    {
        const Scratch scratch;
        scratch.write("lib.mtl", "newmtl a\nKa 0.1\nnewmtl b\nKa 0\nnewmtl c\nKa 0.3\n");
        const QString path = scratch.write("a.obj", "mtllib lib.mtl\n" + squareVertices + "usemtl a\n" + squareFace +
                                                        "usemtl b\n" + squareFace + "usemtl c\n" + squareFace);
        const QString notes = warningsIn(exportFile(opened(path), scratch.path("out.glb")).leftOut);
        QCOMPARE(notes.count("ambient"), 1);
        VERIFY_CONTAINS(notes, R"(ambient. This concerns the materials "a", "c".)");
    }

    static void aColladaFileListsItsUnusedMaterial()
    {
        const EditableStage stage = opened(sourcePath("tests/fixtures/upright.dae")).stage;
        QCOMPARE(unusedMaterials(stage).size(), 1U);
        QCOMPARE(stage.materials[unusedMaterials(stage).front()].name, "spare");
    }
};

BURNISH_SUITE(ExportGeometryTest);

} // namespace burnish::test

#include "export_geometry_test.moc"
