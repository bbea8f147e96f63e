#pragma once

#include <epoxy/gl.h>

#include <memory>
#include <span>
#include <utility>
#include <vector>

// Only core/render includes this header: epoxy's OpenGL declarations clash with Qt's.
namespace burnish {

/// Owns one OpenGL object. Its context must be current when it is made and when it goes.
template <auto* Generate, auto* Delete>
class GlObject {
public:
    GlObject() { (*Generate)(1, &m_id); }
    ~GlObject() { (*Delete)(1, &m_id); }
    GlObject(GlObject&& other) noexcept : m_id(std::exchange(other.m_id, 0)) {}
    GlObject& operator=(GlObject&& other) noexcept
    {
        std::swap(m_id, other.m_id);
        return *this;
    }
    GlObject(const GlObject&) = delete;
    GlObject& operator=(const GlObject&) = delete;

    GLuint id() const { return m_id; }

private:
    GLuint m_id = 0;
};

using GlBuffer = GlObject<&glGenBuffers, &glDeleteBuffers>;
using GlFramebuffer = GlObject<&glGenFramebuffers, &glDeleteFramebuffers>;
using GlSampler = GlObject<&glGenSamplers, &glDeleteSamplers>;
using GlTexture = GlObject<&glGenTextures, &glDeleteTextures>;
using GlVertexArray = GlObject<&glGenVertexArrays, &glDeleteVertexArrays>;

/// Units 0 to 7 hold the maps, or the layers of a G-buffer.
inline constexpr GLuint materialTableUnit = 8;
inline constexpr GLuint sharpEnvironmentUnit = 9;
inline constexpr GLuint blurredEnvironmentUnit = 10;
inline constexpr GLuint shadowUnit = 11; ///< For the lights' shadow maps, or the ground's shadow.

/// The uniform block of the lights has binding 0.
inline constexpr GLuint shadowBlockBinding = 1;

/// Sampler 0 leaves the filtering to the texture itself.
inline void bindTexture(GLuint unit, const GlTexture& texture, GLuint sampler = 0)
{
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, texture.id());
    glBindSampler(unit, sampler);
}

/// Makes `texture` one level that is read texel by texel. `texels` is RGBA floats, or null.
/// It throws an Error if the driver refuses, as `fillBuffer` does.
void allocateTable(const GlTexture& texture, GLint format, GLsizei width, GLsizei height, const void* texels = nullptr);

/// Throws an Error if the driver has refused the texture that was just allocated.
void checkTextureAllocation(GLsizei width, GLsizei height);

void fillBuffer(GLenum target, const GlBuffer& buffer, std::span<const std::byte> bytes);

template <class Item>
void fillBuffer(GLenum target, const GlBuffer& buffer, const std::vector<Item>& items)
{
    fillBuffer(target, buffer, std::as_bytes(std::span(items)));
}

/// A point in a context's stream of commands, which any context that shares with it can wait for.
class GlFence {
public:
    /// Marks the commands so far, and hands them to the driver.
    GlFence();

    void wait() const;

private:
    struct Delete {
        void operator()(GLsync sync) const { glDeleteSync(sync); }
    };

    std::unique_ptr<std::remove_pointer_t<GLsync>, Delete> m_sync;
};

inline void setEnabled(GLenum capability, bool enabled)
{
    if (enabled) {
        glEnable(capability);
    } else {
        glDisable(capability);
    }
}

} // namespace burnish
