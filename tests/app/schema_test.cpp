#include "core/formats/json/json_schema.h"
#include "tests/support/program.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

namespace burnish::test {

/// The judge is Python's jsonschema, which also checks the schemas themselves.
class SchemaTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void acceptWhatIsShippedAndWhatIsSaved() const
    {
        const QString model = m_scratch.writeSquare("map_Kd -s 2 2 tile.png");
        for (const char* name : {"saved.bscene", "saved.bmat"}) {
            QCOMPARE(runBurnish({"export", model, "-o", m_scratch.path(name), "--set", "shininess=9"}).status, 0);
        }
        const QStringList scenes = sourceFiles("tests/cases/lighting", "*.bscene") +
                                   sourceFiles("tests/fixtures", "*.bscene") + sourceFiles("resources", "*.bscene");
        QCOMPARE(faultsOf(sceneSchema(), scenes + QStringList{m_scratch.path("saved.bscene")}), QString());
        QCOMPARE(faultsOf(presetSchema(), sourceFiles("tests/fixtures", "*.bmat") << m_scratch.path("saved.bmat")),
                 QString());
    }

    void flagWhatReadingRefusesOrWarnsOf() const
    {
        const QByteArrayList mistakes{R"("layout": "mosaic")",
                                      R"("wipe": 1.5)",
                                      R"("background": "#12345")",
                                      R"("ambient": [1, -1, 0])",
                                      R"("panes": [])",
                                      R"("panes": [{"gate": "no"}])",
                                      R"("camera": {"up": null})",
                                      R"("lights": [{"position": [1, 2]}])",
                                      R"("lights": [{"colour": 1}])",
                                      R"("materials": {"*": {"maps": {"diffuse": {"clamp": true}}}})"};
        QStringList paths;
        for (const QByteArray& mistake : mistakes) {
            paths << m_scratch.write(QString("%1.bscene").arg(paths.size()), sceneText(mistake));
        }
        const QString faults = faultsOf(sceneSchema(), paths);
        for (const QString& path : paths) {
            QString warnings;
            const QString refusal = refusalOf([&] { warnings = warningsIn(opened(path).report); });
            VERIFY_CONTAINS(refusal + warnings, path);
            VERIFY_CONTAINS(faults, path);
        }
    }

    void aFileMayNameItsSchema() const
    {
        const QString path = m_scratch.write("named.bscene", sceneText(R"("$schema": "scene.json")"));
        QCOMPARE(faultsOf(sceneSchema(), {path}), QString());
        const Outcome edit = runBurnish({"edit", path, "--set", "shininess=7"});
        QCOMPARE(edit.errors, QString());
        VERIFY_CONTAINS(m_scratch.read("named.bscene"), R"("shininess": 7)");
        VERIFY_CONTAINS(m_scratch.read("named.bscene"), R"("$schema": "scene.json")");
    }

private:
    QString faultsOf(const Json& schema, const QStringList& files) const
    {
        QStringList arguments{"-Wignore::DeprecationWarning", "-m", "jsonschema", "--output=pretty",
                              m_scratch.write("schema", formatJson(schema))};
        for (const QString& file : files) {
            arguments << "--instance" << file;
        }
        QProcess validator;
        validator.start(pythonWith("jsonschema"), arguments);
        return validator.waitForFinished(120'000) ? validator.readAllStandardError() : validator.errorString();
    }

    Scratch m_scratch;
};

BURNISH_SUITE(SchemaTest);

} // namespace burnish::test

#include "schema_test.moc"
