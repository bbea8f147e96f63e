#include "app/terminal.h"

#include "core/base/error.h"
#include "core/base/system.h"
#include "core/base/text.h"

#include <atomic>
#include <cstdio>

namespace burnish {
namespace {

/// How many columns the line of status may fill. It is 0 while there is none.
std::atomic<qsizetype>& statusWidth()
{
    static std::atomic<qsizetype> width = 0;
    return width;
}

/// Blanks do this on every console, while not all know the escape sequence for it.
void clearStatus()
{
    if (const qsizetype width = statusWidth().exchange(0); width > 0) {
        std::fputs(('\r' + QByteArray(width, ' ') + '\r').constData(), stderr);
    }
}

void printAside(const QString& text)
{
    clearStatus();
    std::fputs(text.toLocal8Bit().constData(), stderr);
}

/// A line that wrapped could not be cleared, so a long one is cut.
void printStatus(const QString& text)
{
    constexpr qsizetype mostColumns = 79;
    QString shown;
    qsizetype columns = 0;
    for (const QChar character : printable(text)) {
        constexpr char16_t firstWide = 0x1100; // Chinese, Japanese and Korean take two columns.
        const qsizetype width = character.unicode() < firstWide ? 1 : 2;
        if (columns + width > mostColumns) {
            break;
        }
        columns += width;
        shown += character;
    }
    printAside(shown);
    statusWidth() = columns;
}

void paintUntilStopped(const std::future<void>& stop, const QString& activity, const ProgressMonitor& monitor)
{
    constexpr std::chrono::milliseconds interval(250);
    bool painted = false;
    while (stop.wait_for(interval) != std::future_status::ready) {
        printStatus(activity + ": " + QString::number(qRound(100 * monitor.share())) + '%');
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
        printStatus(text);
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
