#pragma once

#include "tests/support/gl_hook.h"

#include <QtGlobal>

#include <atomic>
#include <map>

// The spies watch or change what Burnish asks of the driver, from outside the renderer.
namespace burnish::test {

/// Counts the calls that bring data from the GPU to the CPU.
class ReadBackCounter {
public:
    ReadBackCounter();

    /// A call for a whole texture or a buffer counts as a billion.
    qint64 pixels() const { return m_pixels; }

private:
    std::atomic<qint64> m_pixels = 0;
    GlHook<glReadPixels> m_readPixels;
    GlHook<glGetTexImage> m_getTexImage;
    GlHook<glGetBufferSubData> m_getBufferSubData;
};

/// Adds up the textures that are allocated while it lives, by the sizes that OpenGL gives their formats.
class TextureMeter {
public:
    TextureMeter();

    double megabytes() const;
    double peakMegabytes() const { return m_peak; }

private:
    std::map<GLuint, double> m_megabytes;
    double m_peak = 0;
    GlHook<glTexImage2D> m_texImage;
    GlHook<glDeleteTextures> m_deleteTextures;
};

/// The real driver refuses each buffer of vertices, since it is asked for a petabyte instead.
class RefusedVertexBuffers {
public:
    RefusedVertexBuffers();

private:
    GlHook<glBufferData> m_bufferData;
};

/// The real driver refuses each texture of that width, since it is asked for one past its limit instead.
class RefusedTextures {
public:
    explicit RefusedTextures(GLsizei width);

private:
    GlHook<glTexImage2D> m_texImage;
};

} // namespace burnish::test
