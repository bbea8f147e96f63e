#include "core/document/journal.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"
#include "tests/ui/user.h"

#include <QLineEdit>

#ifndef Q_OS_WIN
#include <sys/resource.h>
#endif

namespace burnish::test {
namespace {

#ifndef Q_OS_WIN

/// The real program, worked from outside with real key and mouse events.
class OutsideEditor {
public:
    explicit OutsideEditor(const QString& model)
    {
        startBurnish(m_process, {model}, {"DISPLAY=" + qEnvironmentVariable("DISPLAY")});
        m_window = xdotool({"search", "--sync", "--onlyvisible", "--all", "--pid",
                            QString::number(m_process.processId()), "--name", "model.obj"})
                       .trimmed();
        xdotool({"windowsize", "--sync", m_window, "1100", "960", "windowraise", m_window, "windowfocus", "--sync",
                 m_window});
    }

    /// Types until the title shows an edit, since nothing outside tells when the window has settled.
    bool typeAt(QPoint at, const QString& text)
    {
        return QTest::qWaitFor(
            [&] {
                xdotool({"mousemove", "--window", m_window, QString::number(at.x()), QString::number(at.y()), "click",
                         "1", "sleep", "0.3", "key", "ctrl+a", "type", text});
                return xdotool({"key", "Return", "sleep", "0.5", "getwindowname", m_window}).contains('*');
            },
            60'000);
    }

    /// The system ends it as soon as it has written `bytes` of a file.
    bool dieWhileSaving(rlim_t bytes)
    {
        const rlimit limit{bytes, bytes};
        const rlimit none{0, 0};
        prlimit(static_cast<pid_t>(m_process.processId()), RLIMIT_FSIZE, &limit, nullptr);
        prlimit(static_cast<pid_t>(m_process.processId()), RLIMIT_CORE, &none, nullptr);
        xdotool({"key", "ctrl+s"});
        return m_process.waitForFinished(60'000) && m_process.exitStatus() == QProcess::CrashExit;
    }

    bool kill()
    {
        m_process.kill();
        return m_process.waitForFinished(60'000);
    }

private:
    static QString xdotool(const QStringList& arguments)
    {
        QProcess tool;
        tool.start("xdotool", arguments);
        tool.waitForFinished(60'000);
        return tool.readAllStandardOutput();
    }

    QProcess m_process;
    QString m_window;
};

QPoint placeOfShininess(const QString& model)
{
    User user({model});
    const auto& box = user.control<QLineEdit>("shininess");
    return box.mapTo(&user.window(), box.rect().center());
}

#endif

QStringList recoveryFiles()
{
    return QDir(recoveryFolder()).entryList({"*.json"});
}

const EditorStart nextStart{.recovery = Recovery::Offered};

} // namespace

class RecoveryTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void init() { QDir(recoveryFolder()).removeRecursively(); }

    static void editsOutliveAKill_data()
    {
        QTest::addColumn<bool>("whileSaving");
        QTest::newRow("while editing") << false;
        QTest::newRow("while saving") << true;
    }

    static void editsOutliveAKill()
    {
        SKIP_ON_WINDOWS("The test works the editor with xdotool, and ends it with a limit on the size of files.");
#ifndef Q_OS_WIN
        QFETCH(bool, whileSaving);
        const Scratch scratch;
        const QString model = scratch.writeSquare("Ks 1\nNs 1\n" + QByteArray("# Padding.\n").repeated(200'000));
        const QByteArray library = scratch.read("lib.mtl");
        const QPoint shininess = placeOfShininess(model);
        OutsideEditor editor(model);
        QVERIFY(editor.typeAt(shininess, "77"));
        QTRY_COMPARE(recoveryFiles().size(), 1);
        QVERIFY(abandonedWork().empty());
        QVERIFY(whileSaving ? editor.dieWhileSaving(library.size() / 2) : editor.kill());
        QVERIFY(scratch.read("lib.mtl") == library);

        User user(nextStart, {"Recover"});
        VERIFY_CONTAINS(user.lastMessage(), "unsaved changes to model.obj");
        QCOMPARE(user.document().stage().materials[0].shininess, 77);
        user.press(Qt::CTRL | Qt::Key_S);
        QVERIFY(scratch.read("lib.mtl") == QByteArray(library).replace("Ns 1", "Ns 77"));
        QVERIFY(!user.window().isWindowModified());
        QCOMPARE(recoveryFiles(), QStringList());
#endif
    }

    static void theWholeSceneComesBackAndWaitsUntilItIsWanted()
    {
        Stage lost;
        {
            User user;
            user.type("shininess", "5");
            user.select("lights", 0);
            user.type("light.intensity", "3");
            drag(user.viewport(), {100, 100}, {130, 110});
            lost = user.document().stage().drawn();
            QTRY_VERIFY(!recoveryFiles().isEmpty() &&
                        readRecoveryFile(recoveryFolder() + '/' + recoveryFiles()[0]).edits.scene == lost.scene);
        }
        QVERIFY(User(nextStart, {"Not Now"}).window().close());
        User user(nextStart, {"Recover"});
        QCOMPARE(user.document().scene(), lost.scene);
        QCOMPARE(user.document().stage().materials, lost.materials);
        QVERIFY(user.window().isWindowModified());
    }

    static void twoWindowsLeaveEachOthersWorkAlone()
    {
        Document other(opened("builtin:cube"));
        Journal journal(other);
        other.editMaterials("Change", {{0, Material{.shininess = 1}}});
        QVERIFY(journal.flush());
        const QStringList others = recoveryFiles();

        User user(nextStart);
        user.type("shininess", "5");
        QTRY_COMPARE(recoveryFiles().size(), 2);
        user.willPress("Discard");
        QVERIFY(user.window().close());
        QCOMPARE(recoveryFiles(), others);
    }

    static void aDamagedFileIsNamedAndKept()
    {
        QDir().mkpath(recoveryFolder());
        QVERIFY(QFile::copy(sourcePath("tests/fixtures/jade.bmat"), recoveryFolder() + "/odd.json"));
        User user(nextStart);
        VERIFY_CONTAINS(user.status(), "odd.json: ");
        QCOMPARE(recoveryFiles(), QStringList{"odd.json"});
    }
};

BURNISH_SUITE(RecoveryTest);

} // namespace burnish::test

#include "recovery_test.moc"
