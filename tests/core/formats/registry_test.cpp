#include "core/formats/export.h"
#include "core/formats/save.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace burnish::test {

class RegistryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void noTwoFormatsClaimAnExtension()
    {
        QStringList extensions = extensionsWhere([](const Format& /*info*/) { return true; });
        QCOMPARE(extensions.removeDuplicates(), 0);
    }

    static void aPathFindsItsFormatWhateverItsCase()
    {
        QVERIFY(formatOf("/a/Chair.OBJ").savesInPlace());
        QVERIFY(formatOf("/a/b.obj/lit.bscene").savesScene());
        QVERIFY(formatOf("builtin:examples/gate").hasScene());
        QVERIFY(!formatOf("builtin:cube").hasGeometry());
        QVERIFY(formatOf("/a/model.unheard-of").isModel());
        QCOMPARE(exportFormatOf("/a/model.fbx"), nullptr);
    }

    /// A new format is tested here as soon as it is in the registry.
    static void everyFormatDoesWhatItSaysThatItCan()
    {
        const Scratch scratch;
        const OpenedFile source = opened(scratch.writeSquare("Ns 7\n"));
        for (const QString& extension : extensionsWhere(&Format::exports)) {
            const Scratch elsewhere;
            const QString path = exportFile(source, elsewhere.path("out." + extension)).files.front();
            QVERIFY2(QFileInfo(path).size() > 0, qPrintable(extension));
            if (!exportFormatOf(path)->opens()) {
                continue;
            }
            OpenedFile file = opened(path);
            QCOMPARE(file.stage.materials[0].shininess, 7);
            QCOMPARE(canSaveInPlace(file), formatOf(path).savesInPlace());
            if (canSaveInPlace(file)) {
                file.stage.materials.edit(0).shininess = 8;
                commit(planSave(file).writes);
                QCOMPARE(opened(path).stage.materials[0].shininess, 8);
            }
        }
    }
};

BURNISH_SUITE(RegistryTest);

} // namespace burnish::test

#include "registry_test.moc"
