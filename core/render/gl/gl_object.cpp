#include "core/render/gl/gl_object.h"

#include "core/base/text.h"
#include "core/render/gl/driver_lock.h"
#include "core/render/gl/gl_errors.h"

#include <chrono>

namespace burnish {

void allocateTable(const GlTexture& texture, GLint format, GLsizei width, GLsizei height, const void* texels)
{
    bindTexture(0, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0,
                 format == GL_DEPTH_COMPONENT32F ? GL_DEPTH_COMPONENT : GL_RGBA, GL_FLOAT, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    checkTextureAllocation(width, height);
}

void checkTextureAllocation(GLsizei width, GLsizei height)
{
    checkOpenGlErrors(tr("a texture of %1×%2 pixels").arg(width).arg(height));
}

void fillBuffer(GLenum target, const GlBuffer& buffer, std::span<const std::byte> bytes)
{
    glBindBuffer(target, buffer.id());
    glBufferData(target, std::ssize(bytes), bytes.data(), GL_STATIC_DRAW);
    checkOpenGlErrors(tr("a buffer of %1 MB").arg(static_cast<double>(bytes.size()) / 1e6, 0, 'f', 1));
}

GlFence::GlFence()
{
    const DriverLock lock;
    m_sync.reset(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0));
    glFlush();
}

void GlFence::wait() const
{
    constexpr std::chrono::nanoseconds oneWait = std::chrono::seconds(1);
    const DriverUnlock unlock; // Waiting for a fence that has been flushed touches no scene.
    while (glClientWaitSync(m_sync.get(), 0, oneWait.count()) == GL_TIMEOUT_EXPIRED) {
        checkForContextLoss();
    }
}

} // namespace burnish
