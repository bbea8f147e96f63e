#pragma once

#include <epoxy/gl.h>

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

/// Units 0 to 7 hold the maps, or the layers of a surface buffer.
inline constexpr GLuint materialTableUnit = 8;

/// Sampler 0 leaves the filtering to the texture itself.
inline void bindTexture(GLuint unit, const GlTexture& texture, GLuint sampler = 0)
{
    glActiveTexture(GL_TEXTURE0 + unit);
    glBindTexture(GL_TEXTURE_2D, texture.id());
    glBindSampler(unit, sampler);
}

/// Makes `texture` one level that is read texel by texel. `texels` is RGBA floats, or null.
inline void allocateTable(const GlTexture& texture, GLint format, GLsizei width, GLsizei height,
                          const void* texels = nullptr)
{
    bindTexture(0, texture);
    glTexImage2D(GL_TEXTURE_2D, 0, format, width, height, 0,
                 format == GL_DEPTH_COMPONENT32F ? GL_DEPTH_COMPONENT : GL_RGBA, GL_FLOAT, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
}

template <class Item>
void fillBuffer(GLenum target, const GlBuffer& buffer, const std::vector<Item>& items)
{
    glBindBuffer(target, buffer.id());
    glBufferData(target, static_cast<GLsizeiptr>(items.size() * sizeof(Item)), items.data(), GL_STATIC_DRAW);
}

inline void setEnabled(GLenum capability, bool enabled)
{
    (enabled ? glEnable : glDisable)(capability);
}

} // namespace burnish
