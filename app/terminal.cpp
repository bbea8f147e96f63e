#include "app/terminal.h"

#include "core/base/error.h"
#include "core/base/system.h"
#include "core/base/text.h"

#include <cstdio>

namespace burnish {
namespace {

void clearStatus()
{
    if (system::standardErrorIsTerminal()) {
        std::fputs("\r\033[K", stderr);
    }
}

void printAside(const QString& text)
{
    clearStatus();
    std::fputs(text.toLocal8Bit().constData(), stderr);
}

void paintUntilStopped(const std::future<void>& stop, const QString& activity, const ProgressMonitor& monitor)
{
    constexpr std::chrono::milliseconds interval(250);
    bool painted = false;
    while (stop.wait_for(interval) != std::future_status::ready) {
        printAside(printable(activity) + ": " + QString::number(qRound(100 * monitor.share())) + '%');
        painted = true;
    }
    if (painted) {
        clearStatus();
    }
}

} // namespace

void printResult(const QByteArray& text)
{
    clearStatus();
    if (std::fwrite(text.constData(), 1, text.size(), stdout) != static_cast<std::size_t>(text.size()) ||
        std::fflush(stdout) != 0) {
        throw Error(tr("The result cannot be written to standard output."));
    }
}

void printWarnings(const Report& report)
{
    for (const QString& warning : warningsOf(report)) {
        printAside(tr("burnish: warning: %1").arg(warning) + '\n');
    }
}

void printFailure(const QString& message)
{
    printAside("burnish: " + printable(message) + '\n');
}

TerminalStatus::TerminalStatus(const QString& text)
{
    if (system::standardErrorIsTerminal()) {
        printAside(printable(text));
    }
}

TerminalStatus::~TerminalStatus()
{
    clearStatus();
}

TerminalProgress::TerminalProgress(const QString& activity)
{
    if (system::standardErrorIsTerminal()) {
        m_painter =
            std::async(std::launch::async, paintUntilStopped, m_stop.get_future(), activity, std::cref(m_monitor));
    }
}

} // namespace burnish
