#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/formats/mtl/mtl_library.h"
#include "core/formats/mtl/mtl_map.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

Material materialFrom(const QByteArray& lines)
{
    return opened(Scratch().writeSquare(lines)).stage.materials.front();
}

} // namespace

class MtlTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void keepsEveryByte()
    {
        const QStringList paths = sourceFiles("tests/cases", "*.mtl");
        QVERIFY(!paths.isEmpty());
        for (const QString& path : paths) {
            const MtlLibrary library = MtlLibrary::read(path);
            QCOMPARE(library.codec.fileOf(library.text), readFile(path, limits::textBytes));
        }
    }

    static void hasDefaultsButNoHighlight()
    {
        QCOMPARE(materialFrom({}), (Material{.name = "paint", .specular = Color(0)}));
    }

    static void followsIllum()
    {
        QVERIFY(materialFrom("illum 0").unlit);
        QVERIFY(!materialFrom("illum 1").specularEnabled);
        QVERIFY(materialFrom("illum 7").specularEnabled);
    }

    static void convertsXyzWhiteToWhite() { COMPARE_NEAR(materialFrom("Kd xyz 0.9505 1 1.089").diffuse, 1, 1e-3); }

    static void warnsOfValuesThatItCannotUse()
    {
        const OpenedFile file =
            opened(Scratch().writeSquare("Kd spectral a.rfl\nKs 1 nan 0\nKa -1 0.5 0\nd 7\nNs\nmap_Kd\n"));
        const Material& material = file.stage.materials.front();
        QCOMPARE(material.diffuse, Color(0.8));
        QCOMPARE(material.ambient, Color(0, 0.5, 0));
        QCOMPARE(material.opacity, 1);
        for (int line = 2; line <= 7; ++line) {
            VERIFY_CONTAINS(warningsIn(file.report), QString("lib.mtl:%1: material \"paint\"").arg(line));
        }
    }

    static void showsAModelThatWouldBeInvisible()
    {
        const OpenedFile file = opened(Scratch().writeSquare("d 0"));
        QCOMPARE(file.stage.materials.front().opacity, 1);
        VERIFY_CONTAINS(warningsIn(file.report), "invisible");
    }

    static void partsOptionsFromTheName()
    {
        const MtlMap map = MtlMap::parse("-s 2 -O 0,5 0.25 -mm 0 1 -t 1 2 3 my  tile 2.png -clamp on # note");
        QCOMPARE(map.name, "my  tile 2.png");
        QCOMPARE(map.placement, (TextureMap{.scale = {2, 1}, .offset = {0.5, 0.25}, .clamp = true}));
        QCOMPARE(MtlMap::parse("-s 2 2 12").name, "12");
    }

    static void tellsAHashInANameFromAComment()
    {
        const Scratch scratch;
        const QString hashed = scratch.writeImage("Map #3.png", stripes({Qt::red}));
        const QString plain = scratch.writeImage("tile.png", stripes({Qt::red}));
        scratch.write("lib.mtl", "newmtl Material #25\nmap_Kd Map #3.png\nnewmtl Material #26\nNs 26\nnewmtl wall # "
                                 "outer\nmap_Kd tile.png # red\n");
        const OpenedFile file =
            opened(scratch.write("model.obj", squareVertices + "usemtl Material #25\nf 1 2 3\nusemtl Material #26\nf 1 "
                                                               "2 3\nusemtl wall\nf 1 2 3\nmtllib lib.mtl # last"));
        const MaterialList& materials = file.stage.materials;
        QCOMPARE(warningsIn(file.report), "");
        QCOMPARE(materials[0].maps[MapSlot::Diffuse].file, hashed);
        QCOMPARE(materials[1].shininess, 26);
        QCOMPARE(materials[2].name, "wall");
        QCOMPARE(materials[2].maps[MapSlot::Diffuse].file, plain);
    }

    static void takesTheLaterOfTwoDefinitions()
    {
        QCOMPARE(materialFrom("Ns 1\nKs 1\nnewmtl paint\nNs 2"),
                 (Material{.name = "paint", .specular = Color(0), .shininess = 2}));
    }

    static void decodesNamesInTheCodePageThatFindsTheImage()
    {
        const Scratch scratch;
        const QString image = scratch.writeImage("表面.png", stripes({Qt::red}));
        const QByteArray name = "\x95\x5c\x96\xca"; // Shift_JIS, with a backslash's byte inside.
        const Material material =
            opened(scratch.write("lib.mtl", "newmtl " + name + "\nmap_Kd " + name + ".png\n")).stage.materials.front();
        QCOMPARE(material.maps[MapSlot::Diffuse].file, image);
        QCOMPARE(material.name, "表面");
    }

    static void opensByItselfOnAShape()
    {
        EditableStage stage = opened(Scratch().write("lib.mtl", "newmtl one\nnewmtl two\nKd 1 0 0")).stage;
        QCOMPARE(stage.materials.size(), 2U);
        QVERIFY(stage.model->mesh.triangleCount() > 1000);
        stage.sampledMaterial = 1;
        QCOMPARE(stage.assignedMaterial(0).diffuse, Color(1, 0, 0));
        VERIFY_CONTAINS(refusalOf([] { opened(Scratch().write("lib.mtl", "# nothing")); }),
                        "lib.mtl: The file defines no material");
    }
};

BURNISH_SUITE(MtlTest);

} // namespace burnish::test

#include "mtl_test.moc"
