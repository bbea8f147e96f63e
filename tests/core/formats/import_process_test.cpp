#include "core/formats/child/import_process.h"
#include "tests/support/program.h"
#include "tests/support/samples.h"
#include "tests/support/suite.h"

#include <csignal>
#include <future>

// These tests stop and watch the child through signals and /proc.
#ifdef Q_OS_LINUX

namespace burnish::test {
namespace {

/// Starts an import that takes a while, and gives `interfere` its child. Returns how the import ended.
QString endOfImport(const ImportTimeouts& timeouts, const std::function<void(pid_t, ProgressMonitor&)>& interfere)
{
    static const QByteArray large = largeTextStl();
    const Scratch scratch;
    const QString path = scratch.write("large.stl", large);
    ProgressMonitor monitor;
    auto ending = std::async(std::launch::async, [&] {
        try {
            return refusalOf([&] { importInChildProcess({path}, monitor.progress(), timeouts); });
        } catch (const Cancelled&) {
            return QString("cancelled");
        }
    });
    while (ending.wait_for(std::chrono::milliseconds(1)) != std::future_status::ready) {
        if (const QList<qint64> children = childrenOf(QCoreApplication::applicationPid());
            !children.isEmpty() && monitor.share() > 0) {
            interfere(static_cast<pid_t>(children.front()), monitor);
            break;
        }
    }
    return ending.get();
}

} // namespace

class ImportProcessTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    static void cleanup() { QCOMPARE(childrenOf(QCoreApplication::applicationPid()), QList<qint64>()); }

    static void aCrashIsAMessage()
    {
        VERIFY_CONTAINS(endOfImport({}, [](pid_t child, ProgressMonitor& /*monitor*/) { kill(child, SIGKILL); }),
                        "large.stl: The reader of this format crashed");
    }

    static void aStallIsAMessage()
    {
        const ImportTimeouts little{std::chrono::seconds(3), {}};
        VERIFY_CONTAINS(endOfImport(little, [](pid_t child, ProgressMonitor& /*monitor*/) { kill(child, SIGSTOP); }),
                        "large.stl: The reader of this format stalled");
    }

    static void cancellingEndsEvenAChildThatHangs()
    {
        const auto hangAndCancel = [](pid_t child, ProgressMonitor& monitor) {
            kill(child, SIGSTOP);
            monitor.cancel();
        };
        QCOMPARE(endOfImport({}, hangAndCancel), "cancelled");
    }

    static void theChildsMemoryIsCapped()
    {
        QByteArray limits;
        endOfImport({}, [&](pid_t child, ProgressMonitor& monitor) {
            QFile file(QString("/proc/%1/limits").arg(child));
            limits = file.open(QIODevice::ReadOnly) ? file.readAll().simplified() : QByteArray();
            monitor.cancel();
        });
        VERIFY_CONTAINS(limits, QRegularExpression("Max address space [0-9]+ "));
    }
};

BURNISH_SUITE(ImportProcessTest);

} // namespace burnish::test

#include "import_process_test.moc"

#endif
