#pragma once

#include "core/base/progress.h"
#include "core/base/report.h"

#include <future>

namespace burnish {

/// Throws an Error if standard output does not take it.
void printResult(const QByteArray& text);

void printWarnings(const Report& report);
void printFailure(const QString& message);

/// Shows one line for as long as the object lives, if standard error is a terminal. What is printed meanwhile replaces
/// it.
class TerminalStatus {
public:
    explicit TerminalStatus(const QString& text);
    ~TerminalStatus();
    Q_DISABLE_COPY_MOVE(TerminalStatus)
};

/// Shows how far slow work has come for as long as the object lives, if standard error is a terminal.
class TerminalProgress {
public:
    explicit TerminalProgress(const QString& activity);

    Progress progress() { return m_monitor.progress(); }

private:
    ProgressMonitor m_monitor;
    std::future<void> m_painter; ///< The future's destructor waits for the thread.
    std::promise<void> m_stop;   ///< The promise is destroyed first, which wakes the thread.
};

} // namespace burnish
