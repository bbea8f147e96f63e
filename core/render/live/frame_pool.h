#pragma once

#include "core/render/gl/framebuffer.h"

#include <list>
#include <mutex>

namespace burnish {

/// All that another context needs of one of a FramePool's frames. It owns no texture, so any thread may let go of it.
class FrameTexture {
public:
    FrameTexture(GLuint id, QSize size) : m_id(id), m_size(size) {}

    GLuint id() const { return m_id; }
    QSize size() const { return m_size; }

    /// For the context that shows it, once it has given its commands to read the texture.
    void fenceReading();

    /// For the renderer's context, before it draws into the texture again.
    void waitForReading();

private:
    GLuint m_id;
    QSize m_size;
    std::mutex m_mutex;
    std::optional<GlFence> m_lastReading;
};

/// The framebuffers that frames are drawn into. One is on show, one may wait for its turn, and one is being drawn.
class FramePool {
public:
    /// The one to draw into, which no one else is using. It stays the same until it is shared.
    Framebuffer& backBuffer();

    /// Waits until the back buffer is drawn, and gives it away.
    std::shared_ptr<FrameTexture> shareBackBuffer();

    /// Frees those that no one else is using, but for the back buffer.
    void releaseUnused();

private:
    struct Entry {
        Framebuffer framebuffer;
        std::shared_ptr<FrameTexture> shared;

        /// Takes it back if its last user has let go of it, and returns whether it is free.
        bool reclaim();
    };

    std::list<Entry> m_entries;
    Entry* m_back = nullptr;
};

} // namespace burnish
