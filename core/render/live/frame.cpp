#include "core/render/live/frame.h"

#include "core/base/text.h"
#include "core/render/gl/driver_lock.h"
#include "core/render/gl/gl_errors.h"
#include "core/render/live/frame_pool.h"

namespace burnish {

void drawFrameTexture(FrameTexture* texture, QSize size, const Color& background)
{
    const DriverLock lock;
    if (texture == nullptr || texture->size().expandedTo(size) != texture->size()) {
        const glm::vec4 color(background, 1);
        glClearBufferfv(GL_COLOR, 0, &color.r);
    }
    if (texture != nullptr) {
        const GlFramebuffer source; // Contexts share textures, but not framebuffer objects.
        glBindFramebuffer(GL_READ_FRAMEBUFFER, source.id());
        glFramebufferTexture2D(GL_READ_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture->id(), 0);
        const QSize shown = texture->size().boundedTo(size);
        const int top = texture->size().height();
        glBlitFramebuffer(0, top - shown.height(), shown.width(), top, 0, size.height() - shown.height(), shown.width(),
                          size.height(), GL_COLOR_BUFFER_BIT, GL_NEAREST);
        texture->fenceReading();
    }
    glFlush(); // Qt would otherwise flush later, without the lock.
    checkOpenGlErrors(tr("to show the picture"));
}

Frame Frame::failed(std::size_t request)
{
    Frame frame{.request = request, .isFinal = true, .failure = currentExceptionMessage()};
    try {
        throw;
    } catch (const ContextLost&) {
        frame.isContextLost = true;
    } catch (const std::bad_alloc&) {
        frame.failure = tr("There is not enough memory to draw this model.");
    } catch (...) {
        return frame;
    }
    return frame;
}

} // namespace burnish
