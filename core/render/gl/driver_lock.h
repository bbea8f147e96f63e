#pragma once

#include <QtGlobal>

namespace burnish {

/// Lets one thread at a time call OpenGL where the driver is llvmpipe. With any other driver it does nothing.
///
/// Whenever a context of Mesa 22.3's llvmpipe binds, maps or copies a texture, llvmpipe_flush_resource() searches the
/// queued scenes of every context in the process for that texture, whether or not they share. It takes no lock on those
/// scenes, so it reads freed memory if their own thread is recycling them. Qt composes the window on the interface
/// thread while the viewport and the thumbnails are drawn on others, so all three hold this lock around their calls.
///
/// A thread may lock it again while it holds it.
class DriverLock {
public:
    DriverLock();
    ~DriverLock();
    Q_DISABLE_COPY_MOVE(DriverLock)

    /// Tells the lock of a new context's driver, by its GL_RENDERER.
    static void noteDriver(const char* renderer);
};

/// Gives up this thread's DriverLock, if it holds it, for a wait or for long work that makes no OpenGL call.
class DriverUnlock {
public:
    DriverUnlock();
    ~DriverUnlock();
    Q_DISABLE_COPY_MOVE(DriverUnlock)

private:
    int m_depth;
};

} // namespace burnish
