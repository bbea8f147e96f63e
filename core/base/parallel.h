#pragma once

#include <QtGlobal>

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <future>
#include <thread>
#include <vector>

namespace burnish {

/// Says, for as long as it lives, that some work is using all cores.
class BusyCores {
public:
    BusyCores() { ++count(); }
    ~BusyCores() { --count(); }
    Q_DISABLE_COPY_MOVE(BusyCores)

    /// For work that can wait, and would only slow the other down.
    static void waitUntilOneIsFree()
    {
        while (count() > 0) {
            std::this_thread::sleep_for(std::chrono::milliseconds(1));
        }
    }

private:
    static std::atomic<int>& count()
    {
        static std::atomic<int> users = 0;
        return users;
    }
};

/// Runs `work` once on each core, or on at most `mostCores`, and then passes on the first exception, if any.
template <class Work>
void runOnAllCores(Work work, std::size_t mostCores = SIZE_MAX)
{
    const BusyCores busy;
    std::vector<std::future<void>> helpers;
    for (unsigned core = 1; core < std::thread::hardware_concurrency() && core < mostCores; ++core) {
        helpers.push_back(std::async(std::launch::async, work));
    }
    work();
    std::ranges::for_each(helpers, &std::future<void>::get);
}

/// Calls `work` with each index below `count`, on all cores.
template <class Work>
void parallelFor(std::size_t count, Work work)
{
    std::atomic<std::size_t> next = 0;
    const auto drain = [&] {
        for (std::size_t index = next++; index < count; index = next++) {
            work(index);
        }
    };
    runOnAllCores(drain, count);
}

} // namespace burnish
