#include "core/assets/files.h"
#include "core/assets/limits.h"
#include "tests/support/program.h"
#include "tests/support/scratch.h"
#include "tests/support/suite.h"

#include <QRegularExpression>

namespace burnish::test {
namespace {

QStringList manualPages()
{
    return sourceFiles("docs", "*.md") << sourcePath("README.md");
}

QString textOf(const QString& page)
{
    return readFile(page, limits::textBytes);
}

QStringList capturesOf(const QString& pattern, const QString& text)
{
    QStringList captures;
    for (const QRegularExpressionMatch& match :
         QRegularExpression(pattern, QRegularExpression::MultilineOption).globalMatch(text)) {
        captures << match.captured(1);
    }
    return captures;
}

/// The indented lines that call burnish with a command, but not synopses, which have FILE or a wide gap.
QStringList commandsIn(const QString& text)
{
    QStringList commands = capturesOf(R"(^ {2,}(?:build/)?burnish ([a-z]+(?: .*)?)$)", text);
    commands.removeIf([](const QString& command) { return command.contains("FILE") || command.contains("  "); });
    return commands;
}

/// Runs them in turn through a shell, in a folder with the chair and the rover that the manual speaks of. Returns the
/// failures.
QStringList failuresOf(const QStringList& commands)
{
    const Scratch scratch;
    scratch.write("chair.mtl", "newmtl seat\nKd 0.6 0.3 0.1\nKs 0.5 0.5 0.5\nNs 20\nnewmtl legs\nKd 0.2 0.2 0.2\n");
    scratch.write("chair.obj", "mtllib chair.mtl\n" + squareVertices + "usemtl seat\nf 1 2 3\nusemtl legs\nf 1 3 4\n");
    scratch.copyFolder(sourcePath("tests/fixtures/robots"));
    QStringList failures;
    for (const QString& command : commands) {
        QProcess shell;
        shell.setWorkingDirectory(scratch.path({}));
        shell.start("sh", {"-c", "\"$0\" " + command, burnishProgram()});
        if (!shell.waitForFinished(120'000) || shell.exitStatus() != QProcess::NormalExit || shell.exitCode() != 0) {
            failures << command + ": " + shell.readAllStandardError();
        }
    }
    return failures;
}

} // namespace

class ManualTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void theCommandsOnEachPageWork()
    {
        SKIP_ON_WINDOWS("The manual's commands are written for a POSIX shell.");
        qsizetype count = 0;
        for (const QString& page : manualPages()) {
            const QStringList commands = commandsIn(textOf(page));
            QCOMPARE(failuresOf(commands), QStringList());
            count += commands.size();
        }
        QCOMPARE_GE(count, 8);
    }

    static void eachCommandsExampleWorksAndItsOptionsAreInTheManual()
    {
        SKIP_ON_WINDOWS("The examples are written for a POSIX shell.");
        const QString page = textOf(sourcePath("docs/command-line.md"));
        const QStringList names = capturesOf("^  ([a-z]+)  ", runBurnish({"--help"}).output);
        QVERIFY(names.contains("render"));
        for (const QString& name : names) {
            const QString help = runBurnish({name, "--help"}).output;
            QCOMPARE(commandsIn(help).size(), 1);
            QCOMPARE(failuresOf(commandsIn(help)), QStringList());
            VERIFY_CONTAINS(page, "burnish " + name);
            for (const QString& flag : capturesOf("^ +(--[a-z]+)", help)) {
                VERIFY_CONTAINS(page, '`' + flag);
            }
        }
    }

    static void theSceneThatItShowsOpens()
    {
        const QStringList scenes = capturesOf("^```json\n([^`]*)```", textOf(sourcePath("docs/files.md")));
        QVERIFY(!scenes.isEmpty());
        for (const QString& scene : scenes) {
            QCOMPARE(warningsIn(opened(Scratch().write("shown.bscene", scene.toUtf8())).report), QString());
        }
    }

    static void everySwitchAndConventionHasItsRow()
    {
        const QStringList rows = capturesOf(R"(^\| `([^`]+)` \|)", textOf(sourcePath("docs/lighting.md")));
        QStringList keys;
        std::ranges::transform(std::span(fieldsOf<Pane>()).subspan(1), std::back_inserter(keys), &FieldInfo::key);
        std::ranges::transform(conventions(), std::back_inserter(keys), &Convention::key);
        QCOMPARE(rows, keys);
    }

    static void everyLinkLeadsSomewhere()
    {
        for (const QString& page : manualPages()) {
            for (const QString& link : capturesOf(R"(\]\(([^)]+)\))", textOf(page))) {
                const QString target = link.startsWith('#') ? page : folderOf(page) + '/' + link.section('#', 0, 0);
                QVERIFY2(QFileInfo::exists(target), qPrintable(page + ": " + link));
                if (link.contains('#')) {
                    const QStringList anchors =
                        capturesOf("^#+ (.*)$", textOf(target).toLower().remove('`')).replaceInStrings(" ", "-");
                    QVERIFY2(anchors.contains(link.section('#', 1)), qPrintable(page + ": " + link));
                }
            }
        }
    }
};

BURNISH_SUITE(ManualTest);

} // namespace burnish::test

#include "manual_test.moc"
