#pragma once

#include <algorithm>
#include <atomic>
#include <cstdint>
#include <future>
#include <thread>
#include <vector>

namespace burnish {

/// Runs `work` once on each core, or on at most `mostCores`, and then passes on the first exception, if any.
template <class Work>
void runOnAllCores(Work work, std::size_t mostCores = SIZE_MAX)
{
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
