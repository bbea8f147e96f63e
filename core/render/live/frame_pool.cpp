#include "core/render/live/frame_pool.h"

#include "core/render/gl/driver_lock.h"

namespace burnish {

void FrameTexture::fenceReading()
{
    const std::scoped_lock lock(m_mutex);
    m_lastReading.emplace();
}

void FrameTexture::waitForReading()
{
    const std::scoped_lock lock(m_mutex);
    if (const std::optional<GlFence> fence = std::exchange(m_lastReading, std::nullopt)) {
        fence->wait();
    }
}

bool FramePool::Entry::reclaim()
{
    if (shared.use_count() == 1) {
        std::exchange(shared, nullptr)->waitForReading();
    }
    return shared == nullptr;
}

Framebuffer& FramePool::backBuffer()
{
    if (m_back == nullptr) {
        const auto free = std::ranges::find_if(m_entries, &Entry::reclaim);
        m_back = free != m_entries.end() ? &*free : &m_entries.emplace_back();
    }
    return m_back->framebuffer;
}

std::shared_ptr<FrameTexture> FramePool::shareBackBuffer()
{
    // Waiting here spares the interface thread, and keeps stale frames from queueing up in the driver.
    GlFence().wait();
    const Framebuffer& drawn = backBuffer();
    return std::exchange(m_back, nullptr)->shared =
               std::make_shared<FrameTexture>(drawn.firstLayer().id(), drawn.size());
}

void FramePool::releaseUnused()
{
    const DriverLock lock;
    m_entries.remove_if([this](Entry& entry) { return &entry != m_back && entry.reclaim(); });
}

} // namespace burnish
