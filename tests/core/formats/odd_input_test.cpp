#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "core/formats/json/json.h"
#include "tests/fuzz/targets/targets.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace burnish::test {

class OddInputTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// tests/cases/check judges these fully. Here they also pass under the sanitizers.
    static void everyImportCaseHasItsTriangles()
    {
        const QStringList expectations = sourceFiles("tests/cases/import", "expected.json");
        QVERIFY(!expectations.isEmpty());
        for (const QString& path : expectations) {
            const Json expected = parseJson(readFile(path, limits::textBytes), path);
            const OpenedFile file = opened(folderOf(path) + '/' + expected.find("open")->text);
            const std::size_t triangles = file.stage.model->mesh.triangleCount();
            QVERIFY2(triangles > 0 && triangles == expected["triangles"].toIndex().value_or(triangles),
                     qPrintable(path));
        }
    }

    static void readersKeepTheirPromisesOnKeptInputs()
    {
        for (const auto& [folder, target] : fuzzTargets()) {
            const QStringList inputs = sourceFiles("tests/fuzz/inputs/" + folder, "*");
            QVERIFY(!inputs.isEmpty());
            for (const QString& path : inputs) {
                const QByteArray content = readFile(path, limits::textBytes);
                for (qsizetype length = 0; length <= content.size(); ++length) {
                    QVERIFY2(target(content.left(length)), qPrintable(path));
                }
            }
        }
    }
};

BURNISH_SUITE(OddInputTest);

} // namespace burnish::test

#include "odd_input_test.moc"
