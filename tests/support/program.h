#pragma once

#include <QProcess>

namespace burnish::test {

struct Outcome {
    int status = -1; ///< −1 for a crash.
    QByteArray output;
    QString errors;
};

/// Starts the real program without a display. `variables` are "NAME=value".
void startBurnish(QProcess& process, const QStringList& arguments, const QStringList& variables = {});
Outcome runBurnish(const QStringList& arguments, const QStringList& variables = {});

/// The processes that `parent` has started and that still exist, but for the tests' own display.
QList<qint64> childrenOf(qint64 parent);

/// Waits until there are any. Empty if none come.
QList<qint64> awaitChildrenOf(qint64 parent);

QString burnishProgram();

/// The first Python on the path if it has that module, and else the one with the system's packages.
QString pythonWith(const QString& module);

/// Variables under which the program's driver refuses "buffers", or the textures of a width.
QStringList driverThatRefuses(const QString& what);

} // namespace burnish::test
