#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "tests/support/program.h"
#include "tests/support/samples.h"
#include "tests/support/suite.h"

namespace burnish::test {

class CutShortTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void opensOrIsRefusedByName_data()
    {
        QTest::addColumn<QString>("path");
        QStringList paths = writeSampleOfEachFormat(m_scratch);
        paths << sourcePath("tests/fixtures/grid-draco.glb") << m_scratch.path("lib.mtl")
              << m_scratch.write("sample.bmat", R"({"format": "burnish-material", "version": 1})");
        for (const QString& path : paths) {
            QTest::newRow(qPrintable(fileNameOf(path))) << path;
        }
    }

    void opensOrIsRefusedByName()
    {
        QFETCH(QString, path);
        const Outcome whole = runBurnish({"info", path});
        QVERIFY2(whole.status == 0, qPrintable(whole.errors));

        constexpr qsizetype cuts = 24;
        const QByteArray content = readFile(path, limits::textBytes);
        for (qsizetype cut = 0; cut <= cuts; ++cut) {
            const QString shortened =
                m_scratch.write("cut-" + fileNameOf(path), content.left(cut * (content.size() - 2) / cuts));
            const Outcome outcome = runBurnish({"info", shortened});
            const bool refusedWell =
                outcome.status == 1 &&
                outcome.errors.contains(QRegularExpression(QRegularExpression::escape(shortened) + R"((:\d+)?: \w+ )"));
            QVERIFY2(outcome.status == 0 || refusedWell, qPrintable(outcome.errors));
        }
    }

private:
    Scratch m_scratch;
};

BURNISH_SUITE(CutShortTest);

} // namespace burnish::test

#include "cut_short_test.moc"
