#include "tests/support/own_display.h"

#include <QDeadlineTimer>
#include <QFile>

#include <sys/prctl.h>

#include <csignal>

namespace burnish::test {
namespace {

constexpr int patienceMilliseconds = 60'000;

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
    m_server.terminate();
    m_server.waitForFinished();
}

void OwnDisplay::startXvfb()
{
    start("Xvfb", {"-displayfd", "1", "-screen", "0", "2600x1600x24", "-nolisten", "tcp", "-noreset"});
    while (!m_server.canReadLine()) {
        if (!m_server.waitForReadyRead(patienceMilliseconds)) {
            giveUp();
        }
    }
    qputenv("DISPLAY", ':' + m_server.readLine().trimmed());
    qputenv("QT_QPA_PLATFORM", "xcb");
}

void OwnDisplay::startWeston()
{
    // --debug allows screenshots.
    start("weston", {"--backend=headless-backend.so", "--use-pixman", "--no-config", "--socket=wayland", "--debug",
                     "--width=1400", "--height=1100", "--idle-time=0"});
    for (const QDeadlineTimer deadline(patienceMilliseconds); !QFile::exists(m_runtimeFolder.filePath("wayland"));) {
        if (m_server.waitForFinished(20) || deadline.hasExpired()) {
            giveUp();
        }
    }
    qputenv("WAYLAND_DISPLAY", "wayland");
    qputenv("QT_QPA_PLATFORM", "wayland");
}

void OwnDisplay::start(const QString& program, const QStringList& arguments)
{
    m_server.setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGTERM); });
    m_server.setStandardErrorFile(m_runtimeFolder.filePath("log"));
    m_server.start(program, arguments);
    if (!m_server.waitForStarted(patienceMilliseconds)) {
        giveUp();
    }
}

void OwnDisplay::giveUp()
{
    QFile log(m_runtimeFolder.filePath("log"));
    qFatal("The window tests need %s, which did not start: %s\n%s", qPrintable(m_server.program()),
           qPrintable(m_server.errorString()), log.open(QIODevice::ReadOnly) ? log.readAll().constData() : "");
}

} // namespace burnish::test
