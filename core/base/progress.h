#pragma once

#include <QtGlobal>

#include <algorithm>
#include <atomic>
#include <exception>
#include <functional>

namespace burnish {

/// Unwinds work that the user no longer wants.
class Cancelled : public std::exception {};

/// How long work reports to whoever watches it. The functions are called on the worker's thread, and by default nobody
/// watches.
struct Progress {
    /// Is called wherever the work can stop. It may throw Cancelled, and must not use OpenGL.
    std::function<void()> checkpoint = [] {};

    std::function<void(double)> setShare = [](double /*share*/) {};

    /// Is told the size of each further input before that is read. The importer's child process derives its limits of
    /// memory and time from the sum.
    std::function<void(qint64)> expectBytes = [](qint64 /*bytes*/) {};

    /// Reports the share that is done, from 0 to 1, and passes a checkpoint.
    void advance(double share) const
    {
        setShare(share);
        checkpoint();
    }
};

/// Lets another thread watch and cancel work.
class ProgressMonitor {
public:
    /// For the worker. The monitor must outlive it.
    Progress progress()
    {
        const auto stopIfCancelled = [this] {
            if (m_isCancelled) {
                throw Cancelled();
            }
        };
        return {stopIfCancelled, [this](double share) { m_share = std::max(m_share.load(), share); }};
    }

    /// The share never falls, even if the work goes over its input twice.
    double share() const { return m_share; }
    void cancel() { m_isCancelled = true; }

private:
    std::atomic<double> m_share = 0;
    std::atomic<bool> m_isCancelled = false;
};

} // namespace burnish
