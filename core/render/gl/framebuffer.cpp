#include "core/render/gl/framebuffer.h"

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/render/gl/driver_lock.h"
#include "core/render/gl/gl_errors.h"
#include "core/render/gl/images.h"

namespace burnish {

void Framebuffer::ensure(const Format& format)
{
    if (format == m_format) {
        return;
    }
    *this = Framebuffer();
    glBindFramebuffer(GL_FRAMEBUFFER, id());
    const auto attach = [&](const GlTexture& texture, GLint textureFormat, GLenum attachment) {
        allocateTable(texture, textureFormat, format.size.width(), format.size.height());
        glFramebufferTexture2D(GL_FRAMEBUFFER, attachment, GL_TEXTURE_2D, texture.id(), 0);
    };
    m_layers.resize(format.layers.size());
    std::vector<GLenum> targets(format.layers.size(), GL_NONE);
    for (GLenum layer = 0; layer < format.layers.size(); ++layer) {
        if (format.layers[layer] != GL_NONE) {
            targets[layer] = GL_COLOR_ATTACHMENT0 + layer;
            attach(m_layers[layer], format.layers[layer], targets[layer]);
        }
    }
    glDrawBuffers(static_cast<GLsizei>(targets.size()), targets.data());
    glReadBuffer(targets.empty() ? GL_NONE : targets.front());
    if (format.hasDepth) {
        attach(m_depth, GL_DEPTH_COMPONENT32F, GL_DEPTH_ATTACHMENT);
    }
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE) {
        checkForContextLoss();
        throw Error(tr("The graphics driver cannot make a picture of %1×%2 pixels.")
                        .arg(format.size.width())
                        .arg(format.size.height()));
    }
    m_format = format;
}

void Framebuffer::bind() const
{
    glBindFramebuffer(GL_FRAMEBUFFER, id());
    glViewport(0, 0, size().width(), size().height());
}

void Framebuffer::bindAndClear(GLbitfield buffers) const
{
    bind();
    glDepthMask(GL_TRUE);
    glClearColor(0, 0, 0, 0);
    glClearDepth(1);
    glClear(buffers);
}

void Framebuffer::bindTogether(const GlFramebuffer& joint, std::span<const Framebuffer> targets,
                               const Framebuffer& depth)
{
    glBindFramebuffer(GL_FRAMEBUFFER, joint.id());
    std::vector<GLenum> attachments;
    for (const Framebuffer& target : targets) {
        attachments.push_back(GL_COLOR_ATTACHMENT0 + static_cast<GLenum>(attachments.size()));
        glFramebufferTexture2D(GL_FRAMEBUFFER, attachments.back(), GL_TEXTURE_2D, target.m_layers.front().id(), 0);
    }
    glFramebufferTexture2D(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_TEXTURE_2D, depth.m_depth.id(), 0);
    glDrawBuffers(static_cast<GLsizei>(attachments.size()), attachments.data());
    glViewport(0, 0, depth.size().width(), depth.size().height());
}

void Framebuffer::copyFrom(const Framebuffer& source, const QRect& area, QPoint to) const
{
    bind();
    glBindFramebuffer(GL_READ_FRAMEBUFFER, source.id());
    glBlitFramebuffer(area.x(), area.y(), area.x() + area.width(), area.y() + area.height(), to.x(), to.y(),
                      to.x() + area.width(), to.y() + area.height(), GL_COLOR_BUFFER_BIT, GL_NEAREST);
}

QImage Framebuffer::read(QImage::Format format) const
{
    const DriverLock lock;
    QImage image = blankPicture(size(), format);
    const bool isArgb = format == QImage::Format_RGB32;
    bind();
    glReadPixels(0, 0, image.width(), image.height(), isArgb ? GL_BGRA : GL_RGBA,
                 isArgb ? GL_UNSIGNED_INT_8_8_8_8_REV : GL_UNSIGNED_BYTE, image.bits());
    checkOpenGlErrors(tr("to hand over the picture"));
    return upsideDown(std::move(image));
}

void Framebuffer::bindLayers() const
{
    for (GLuint layer = 0; layer < m_layers.size(); ++layer) {
        bindTexture(layer, m_layers[layer]);
    }
}

} // namespace burnish
