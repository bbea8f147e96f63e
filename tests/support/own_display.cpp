#include "tests/support/own_display.h"

#ifdef Q_OS_WIN

burnish::test::OwnDisplay::OwnDisplay(Kind /*kind*/) {}
burnish::test::OwnDisplay::~OwnDisplay() = default;

#else

#include <QDeadlineTimer>
#include <QFile>
#include <QThread>

#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

namespace burnish::test {
namespace {

QByteArray contentOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

OwnDisplay::OwnDisplay(Kind kind)
{
    for (const char* name : {"DISPLAY", "XAUTHORITY", "WAYLAND_DISPLAY", "WAYLAND_SOCKET", "DBUS_SESSION_BUS_ADDRESS",
                             "QT_SCALE_FACTOR", "QT_SCREEN_SCALE_FACTORS"}) {
        qunsetenv(name);
    }
    qputenv("XDG_RUNTIME_DIR", m_runtimeFolder.path().toLocal8Bit());
    qputenv("QT_QPA_PLATFORMTHEME", "generic");
    if (kind == Kind::X11) {
        startXvfb();
    } else {
        startWeston();
    }
}

OwnDisplay::~OwnDisplay()
{
    kill(m_server, SIGTERM);
    waitpid(m_server, nullptr, 0);
}

void OwnDisplay::startXvfb()
{
    const auto number = [this] { return contentOf(m_runtimeFolder.filePath("output")); };
    start({"Xvfb", "-displayfd", "1", "-screen", "0", "2600x1600x24", "-nolisten", "tcp", "-noreset"},
          [&] { return number().endsWith('\n'); });
    qputenv("DISPLAY", ':' + number().trimmed());
    qputenv("QT_QPA_PLATFORM", "xcb");
}

void OwnDisplay::startWeston()
{
    // --debug allows screenshots.
    start({"weston", "--backend=headless-backend.so", "--use-pixman", "--no-config", "--socket=wayland", "--debug",
           "--width=1400", "--height=1100", "--idle-time=0"},
          [this] { return QFile::exists(m_runtimeFolder.filePath("wayland")); });
    qputenv("WAYLAND_DISPLAY", "wayland");
    qputenv("QT_QPA_PLATFORM", "wayland");
}

/// The server is started without QProcess, whose way of forking ThreadSanitizer cannot follow.
void OwnDisplay::start(QByteArrayList command, const std::function<bool()>& isReady)
{
    QFile output(m_runtimeFolder.filePath("output"));
    QFile errors(m_runtimeFolder.filePath("errors"));
    std::vector<char*> arguments;
    for (QByteArray& word : command) {
        arguments.push_back(word.data());
    }
    arguments.push_back(nullptr);

    m_server = output.open(QIODevice::WriteOnly) && errors.open(QIODevice::WriteOnly) ? fork() : -1;
    if (m_server == 0) {
        prctl(PR_SET_PDEATHSIG, SIGTERM);
        dup2(output.handle(), STDOUT_FILENO);
        dup2(errors.handle(), STDERR_FILENO);
        execvp(arguments.front(), arguments.data());
        std::perror(arguments.front());
        _exit(EXIT_FAILURE);
    }
    for (const QDeadlineTimer deadline(std::chrono::minutes(1)); !isReady(); QThread::msleep(10)) {
        if (m_server < 0 || waitpid(m_server, nullptr, WNOHANG) != 0 || deadline.hasExpired()) {
            qFatal("The window tests need %s, which did not start.\n%s", arguments.front(),
                   contentOf(errors.fileName()).constData());
        }
    }
}

} // namespace burnish::test

#endif
