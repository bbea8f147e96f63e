#include "core/document/saving.h"
#include "core/formats/export.h"
#include "tests/support/samples.h"
#include "tests/support/suite.h"

namespace burnish::test {
namespace {

OpenedFile openedWithAssimp(const QString& path)
{
    return openFile(path, {}, MissingModel::Refuse, Importer::Assimp);
}

/// Burnish's reader refuses a PLY with a property of an unknown type, and Assimp skips that property.
QByteArray oddPly()
{
    return gridPly(1).replace("end_header", "element edge 0\nproperty blob weight\nend_header");
}

} // namespace

class ImporterTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void assimpReadsEveryFormatOnRequest()
    {
        const Scratch scratch;
        for (const QString& path : writeSampleOfEachFormat(scratch)) {
            const OpenedFile file = openedWithAssimp(path);
            QVERIFY2(file.model.importer == Importer::Assimp, qPrintable(path));
            QCOMPARE(file.stage.model->mesh.triangleCount(), opened(path).stage.model->mesh.triangleCount());
            QVERIFY(!canSaveInPlace(file));
        }
    }

    static void anMtlStaysWithBurnishAndSaysSo()
    {
        const Scratch scratch;
        const OpenedFile file = openedWithAssimp(scratch.write("lib.mtl", "newmtl paint\n"));
        QCOMPARE(file.model.importer, Importer::Burnish);
        VERIFY_CONTAINS(warningsIn(file.report), "Assimp reads only the files of models");
    }

    static void aReloadKeepsTheImporterAndSeesTheLibrary()
    {
        const Scratch scratch;
        Document document(openedWithAssimp(scratch.writeSquare("Ks 1 1 1\nNs 3\nillum 2\n")));
        QVERIFY(document.file().files().contains(scratch.path("lib.mtl")));
        scratch.writeSquare("Ks 1 1 1\nNs 4\nillum 2\n");
        document.reload(reopenFile(document.file(), {scratch.path("lib.mtl")}, {}));
        QVERIFY(document.isReadByAssimp());
        QCOMPARE(document.stage().materials[0].shininess, 4);
    }

    static void aSceneAndUnsavedWorkKeepTheImporter()
    {
        const Scratch scratch;
        const Document document(openedWithAssimp(scratch.writeSquare("Ns 3\n")));
        const QString scene = exportFile(document.file(), scratch.path("kept.bscene")).files.front();
        QCOMPARE(opened(scene).model.importer, Importer::Assimp);
        const UnsavedWork work = document.unsavedWork();
        QCOMPARE(openForWork(work.path, work.edits, {}).model.importer, Importer::Assimp);

        Document overruled(openFile(scene, {}, MissingModel::Refuse, Importer::Burnish));
        QVERIFY(overruled.isSceneModified());
        saveDocument(overruled, SaveTarget::OpenFile);
        QCOMPARE(opened(scene).model.importer, Importer::Burnish);
    }

    static void assimpTakesOverWhereOurReaderRefuses()
    {
        const Scratch scratch;
        const OpenedFile file = opened(scratch.write("square.ply", oddPly()));
        QCOMPARE(file.model.importer, Importer::Assimp);
        QCOMPARE(file.stage.model->mesh.triangleCount(), 2U);
        VERIFY_CONTAINS(warningsIn(file.report),
                        "own reader refused it. The file's header is cut short, or names a type");
    }

    static void ourReasonStandsWhereBothRefuse()
    {
        const Scratch scratch;
        VERIFY_CONTAINS(refusalOf([&] { opened(scratch.write("cut.dae", "<COLLADA><asset")); }), "a tag does not end");
    }

    static void aRefusalOfAssimpNamesAssimp()
    {
        const Scratch scratch;
        VERIFY_CONTAINS(refusalOf([&] { openedWithAssimp(scratch.write("cut.ply", "ply\nformat ascii 1.0\n")); }),
                        "Assimp cannot read it");
    }

    static void aFileThatChangesGoesToAssimpOnlyOnRequest()
    {
        const Scratch scratch;
        const OpenedFile whole = opened(scratch.write("square.ply", gridPly(1)));
        const QStringList changed{scratch.write("square.ply", oddPly())};
        VERIFY_CONTAINS(refusalOf([&] { reopenFile(whole, changed, {}); }), "cut short");

        const OpenedFile odd = reopenFile(whole, changed, {}, Fallback::ToAssimp);
        QCOMPARE(odd.model.importer, Importer::Assimp);
        scratch.write("square.ply", gridPly(1));
        QCOMPARE(reopenFile(odd, changed, {}).model.importer, Importer::Burnish);
    }
};

BURNISH_SUITE(ImporterTest);

} // namespace burnish::test

#include "importer_test.moc"
