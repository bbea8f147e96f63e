#include "core/assets/image_file.h"
#include "core/formats/registry.h"
#include "core/formats/save.h"
#include "tests/support/samples.h"
#include "tests/support/suite.h"

#include <QtEndian>

namespace burnish::test {
namespace {

const QByteArray packedObj = "mtllib lib.mtl\nusemtl paint\n" + squareVertices + squareFace;

QByteArray threeMfOf(const QByteArray& resources, const QByteArray& items)
{
    return zipOf(
        {{"3D/3dmodel.model", "<model><resources>" + resources + "</resources><build>" + items + "</build></model>"}});
}

const QByteArray threeMfTriangle =
    "<object id='1'><mesh><vertices><vertex x='0' y='0' z='0'/><vertex x='1' y='0' z='0'/>"
    "<vertex x='0' y='1' z='0'/></vertices><triangles><triangle v1='0' v2='1' v3='2'/></triangles></mesh></object>";

} // namespace

class ArchiveTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void opensAsItsModelAndCannotBeSavedInto()
    {
        const Scratch scratch;
        const QByteArray inner =
            zipOf({{"model.obj", packedObj}, {"lib.mtl", "newmtl paint\nmap_Kd red.png\n"}, {"print.stl", "x"}});
        const OpenedFile file = opened(scratch.write(
            "a.zip", zipOf({{"source/inner.zip", inner}, {"textures/red.png", encodePng(stripes({Qt::red}))}})));
        QCOMPARE(file.stage.materials[0].maps[MapSlot::Diffuse].file, "embedded:red.png");
        QCOMPARE(file.stage.images["embedded:red.png"].pixels().pixelColor(0, 0), Qt::red);
        VERIFY_CONTAINS(warningsIn(file.report),
                        "other models too, which open once it is unpacked: \"source/print.stl\"");
        QVERIFY(!canSaveInPlace(file));
        QCOMPARE(scratch.entries(), QStringList{"a.zip"});
    }

    static void noNameReachesOutside()
    {
        const Scratch scratch;
        const QByteArray outside = scratch.writeImage("outside.png", stripes({Qt::red})).toUtf8();
        const QByteArray climb = QByteArray("../").repeated(20);
        const QByteArray library = "newmtl paint\nmap_Kd " + outside + "\nmap_Ks " + climb + outside + '\n';
        const OpenedFile file = opened(scratch.write("a.zip", zipOf({{"model.obj", packedObj},
                                                                     {"lib.mtl", library},
                                                                     {climb + scratch.path("planted").toUtf8(), "x"},
                                                                     {scratch.path("planted too").toUtf8(), "x"}})));
        QCOMPARE(scratch.entries(), (QStringList{"a.zip", "outside.png"}));
        VERIFY_CONTAINS(warningsIn(file.report), "lead out of the archive");
        VERIFY_CONTAINS(warningsIn(file.report), "\"outside.png\" was not found");
        QVERIFY(std::ranges::all_of(file.stage.images, &MapImage::isNull));
    }

    static void itsUnpackedSizeIsLimited()
    {
        QByteArray archive = zipOf({{"model.obj", packedObj}});
        constexpr qsizetype sizeInDirectory = 24;
        qToLittleEndian<quint32>(2'000'000'001, archive.data() + archive.indexOf("PK\1\2") + sizeInDirectory);
        VERIFY_CONTAINS(refusalOf([&] { opened(Scratch().write("a.zip", archive)); }),
                        "a.zip: The archive unpacks to more than 2000 MB");
    }

    static void oneWithoutAModelSaysSo()
    {
        VERIFY_CONTAINS(refusalOf([] {
                            opened(Scratch().write("a.kmz", zipOf({{"doc.kml", "<kml/>"}})));
                        }),
                        "a.kmz: The archive holds no model");
    }

    static void aThreeMfStandsOnZAndPlacesItsComponents()
    {
        const QByteArray group = "<object id='2'><components><component objectid='1' transform='2 0 0 0 2 0 0 0 2 1 0 "
                                 "0'/></components></object>";
        const EditableStage stage =
            opened(Scratch().write("a.3mf", threeMfOf(threeMfTriangle + group,
                                                      "<item objectid='2' transform='0 1 0 -1 0 0 0 0 1 0 0 3'/>")))
                .stage;
        QCOMPARE(stage.scene.up, Axis::PlusZ);
        QCOMPARE(stage.model->mesh.bounds, (Bounds{{-2, 1, 3}, {0, 3, 3}}));
    }

    static void aThreeMfObjectInsideItselfIsRefused()
    {
        const QByteArray package = threeMfOf(
            "<object id='2'><components><component objectid='2'/></components></object>", "<item objectid='2'/>");
        VERIFY_CONTAINS(refusalOf([&] { opened(Scratch().write("a.3mf", package)); }), "among its own components");
    }
};

BURNISH_SUITE(ArchiveTest);

} // namespace burnish::test

#include "archive_test.moc"
