#include "tests/support/read_texture.h"

#include "core/render/gl/framebuffer.h"

namespace burnish::test {

QImage readTexture(FrameTexture& texture, QSize size)
{
    Framebuffer screen;
    screen.ensure({size, {GL_RGBA8}});
    screen.bind();
    drawFrameTexture(&texture, size, Color(1, 0, 1));
    return screen.read(QImage::Format_RGB32);
}

} // namespace burnish::test
