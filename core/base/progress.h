#pragma once

#include <atomic>
#include <exception>
#include <functional>

namespace burnish {

/// Unwinds work that the user no longer wants.
class Cancelled : public std::exception {};

/// Is shared by a long piece of work and the thread that watches it.
class Progress {
public:
    Progress() = default;

    /// `onAdvance` is called at each `advance`, on the worker's thread.
    explicit Progress(std::function<void()> onAdvance) : m_onAdvance(std::move(onAdvance)) {}

    /// For the worker: notes the share that is done, and throws Cancelled if the work should stop.
    void advance(double share)
    {
        m_share = share;
        if (m_onAdvance) {
            m_onAdvance();
        }
        checkpoint();
    }

    void checkpoint() const
    {
        if (m_cancelled) {
            throw Cancelled();
        }
    }

    double share() const { return m_share; }
    void cancel() { m_cancelled = true; }

private:
    std::function<void()> m_onAdvance;
    std::atomic<double> m_share = 0;
    std::atomic<bool> m_cancelled = false;
};

} // namespace burnish
