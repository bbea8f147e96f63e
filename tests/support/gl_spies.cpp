#include "tests/support/gl_spies.h"

#include <span>

namespace burnish::test {
namespace {

constexpr qint64 wholeObject = 1'000'000'000;

int bytesPerTexel(GLint format)
{
    static const std::map<GLint, int> bytes{
        {GL_R8, 1},   {GL_R16, 2},   {GL_RGBA8, 4},  {GL_SRGB8_ALPHA8, 4}, {GL_DEPTH_COMPONENT32F, 4},
        {GL_R32F, 4}, {GL_RG32F, 8}, {GL_RGBA16, 8}, {GL_RGBA16F, 8},      {GL_RGBA32F, 16}};
    return bytes.at(format);
}

} // namespace

ReadBackCounter::ReadBackCounter()
    : m_readPixels([this](GLint x, GLint y, GLsizei width, GLsizei height, auto... rest) {
          m_pixels += qint64{width} * height;
          GlHook<glReadPixels>::real(x, y, width, height, rest...);
      }),
      m_getTexImage([this](auto... arguments) {
          m_pixels += wholeObject;
          GlHook<glGetTexImage>::real(arguments...);
      }),
      m_getBufferSubData([this](auto... arguments) {
          m_pixels += wholeObject;
          GlHook<glGetBufferSubData>::real(arguments...);
      })
{
}

TextureMeter::TextureMeter()
    : m_texImage([this](GLenum target, GLint level, GLint format, GLsizei width, GLsizei height, auto... rest) {
          GLint texture = 0;
          glGetIntegerv(GL_TEXTURE_BINDING_2D, &texture);
          m_megabytes[texture] = 1e-6 * width * height * bytesPerTexel(format);
          m_peak = std::max(m_peak, megabytes());
          GlHook<glTexImage2D>::real(target, level, format, width, height, rest...);
      }),
      m_deleteTextures([this](GLsizei count, const GLuint* textures) {
          for (const GLuint texture : std::span(textures, count)) {
              m_megabytes.erase(texture);
          }
          GlHook<glDeleteTextures>::real(count, textures);
      })
{
}

double TextureMeter::megabytes() const
{
    double sum = 0;
    for (const auto& [texture, size] : m_megabytes) {
        sum += size;
    }
    return sum;
}

RefusedVertexBuffers::RefusedVertexBuffers()
    : m_bufferData([](GLenum target, GLsizeiptr size, const void* data, GLenum usage) {
          constexpr GLsizeiptr petabyte = GLsizeiptr{1} << 50;
          const bool isRefused = target == GL_ARRAY_BUFFER;
          GlHook<glBufferData>::real(target, isRefused ? petabyte : size, isRefused ? nullptr : data, usage);
      })
{
}

RefusedTextures::RefusedTextures(GLsizei width)
    : m_texImage([width](GLenum target, GLint level, GLint format, GLsizei askedWidth, auto... rest) {
          constexpr GLsizei tooWide = 1 << 24;
          GlHook<glTexImage2D>::real(target, level, format, askedWidth == width ? tooWide : askedWidth, rest...);
      })
{
}

} // namespace burnish::test
