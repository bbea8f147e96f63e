#include "core/render/gl/driver_lock.h"

#include <atomic>
#include <mutex>
#include <string_view>
#include <utility>

namespace burnish {
namespace {

std::atomic<bool> isLockNeeded = false;
std::mutex driverMutex;
std::mutex nextInLine; ///< A waiting thread holds it, so that one that unlocks briefly cannot take the driver back.
thread_local int lockDepth = 0;
thread_local bool holdsDriver = false;

void setLockDepth(int depth)
{
    lockDepth = depth;
    if (depth > 0 && !holdsDriver && isLockNeeded) {
        const std::scoped_lock waiting(nextInLine);
        driverMutex.lock();
        holdsDriver = true;
    } else if (depth == 0 && std::exchange(holdsDriver, false)) {
        driverMutex.unlock();
    }
}

} // namespace

DriverLock::DriverLock()
{
    setLockDepth(lockDepth + 1);
}

DriverLock::~DriverLock()
{
    setLockDepth(lockDepth - 1);
}

void DriverLock::noteDriver(const char* renderer)
{
    if (renderer != nullptr && std::string_view(renderer).starts_with("llvmpipe")) {
        isLockNeeded = true;
    }
}

DriverUnlock::DriverUnlock() : m_depth(lockDepth)
{
    setLockDepth(0);
}

DriverUnlock::~DriverUnlock()
{
    setLockDepth(m_depth);
}

} // namespace burnish
