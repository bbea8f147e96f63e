#include "tests/support/program.h"

#include "tests/support/qt_test.h"

#include <QDir>

namespace burnish::test {

void startBurnish(QProcess& process, const QStringList& arguments, const QStringList& variables)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
#ifndef Q_OS_WIN // Wine needs its display for OpenGL.
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}) {
        environment.remove(name);
    }
#endif
    for (const QString& variable : variables) {
        environment.insert(variable.section('=', 0, 0), variable.section('=', 1));
    }
    process.setProcessEnvironment(environment);
    process.start(burnishProgram(), arguments);
}

Outcome runBurnish(const QStringList& arguments, const QStringList& variables)
{
    QProcess process;
    startBurnish(process, arguments, variables);
    const bool ended = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

QList<qint64> childrenOf(qint64 parent)
{
    QList<qint64> children;
    for (const QString& entry : QDir("/proc").entryList({"[0-9]*"}, QDir::Dirs)) {
        QFile file("/proc/" + entry + "/status");
        const QByteArray status = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
        if (status.contains("\nPPid:\t" + QByteArray::number(parent) + '\n') && !status.startsWith("Name:\tXvfb\n")) {
            children << entry.toLongLong();
        }
    }
    return children;
}

QList<qint64> awaitChildrenOf(qint64 parent)
{
    QList<qint64> children;
    const auto found = [&] {
        children = childrenOf(parent);
        return !children.isEmpty();
    };
    return QTest::qWaitFor(found, 30'000) ? children : QList<qint64>();
}

QString pythonWith(const QString& module)
{
    const bool isOnPath =
        QProcess::execute("python3", {"-c", "import importlib.util as u; exit(not u.find_spec('" + module + "'))"}) ==
        0;
    return isOnPath ? "python3" : "/usr/bin/python3";
}

QString burnishProgram()
{
    return BURNISH_PROGRAM;
}

QStringList driverThatRefuses(const QString& what)
{
    // LD_PRELOAD cannot hold a path with a space.
    const QFileInfo library(BURNISH_REFUSING_DRIVER);
    return {"LD_LIBRARY_PATH=" + library.path(), "LD_PRELOAD=" + library.fileName(), "BURNISH_TEST_REFUSE=" + what};
}

} // namespace burnish::test
