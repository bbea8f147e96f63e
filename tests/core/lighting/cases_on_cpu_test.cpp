#include "tests/support/ray_caster.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace burnish::test {

class CasesOnCpuTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void givesThePicture_data()
    {
        QTest::addColumn<QString>("scene");
        const QStringList scenes = sourceFiles("tests/cases/lighting", "*.bscene");
        QVERIFY(!scenes.isEmpty());
        for (const QString& scene : scenes) {
            QTest::newRow(qPrintable(QFileInfo(scene).baseName())) << scene;
        }
    }

    /// The reference is held to the pictures too, since other tests take its word.
    static void givesThePicture()
    {
        QFETCH(QString, scene);
        const QImage expected(QString(scene).replace(".bscene", ".png"));
        const EditableStage stage = opened(scene).stage;
        for (const Equation equation : {Equation::Product, Equation::Reference}) {
            QCOMPARE_LE(shareOfWrongPixels(castRays(stage, expected.size(), equation), expected), 0.001);
        }
    }
};

BURNISH_SUITE(CasesOnCpuTest);

} // namespace burnish::test

#include "cases_on_cpu_test.moc"
